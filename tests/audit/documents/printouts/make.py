"""Writes what lifelines prints of trial.csv, each after its command at Python's prompt."""

import contextlib
import io
from pathlib import Path

import pandas as pd
from lifelines import CoxPHFitter, KaplanMeierFitter, NelsonAalenFitter, statistics

trial = pd.read_csv("trial.csv")
names = {
    "df": trial,
    "kmf": KaplanMeierFitter().fit(trial.time, trial.event),
    "naf": NelsonAalenFitter().fit(trial.time, trial.event),
    "cph": CoxPHFitter().fit(trial, "time", "event", formula="arm"),
    "full": CoxPHFitter().fit(trial, "time", "event", formula="arm + age + stage"),
    "result": statistics.multivariate_logrank_test(trial.time, trial.arm, trial.event),
}
SESSIONS = {
    "curve": ["kmf.survival_function_.head(8)", "kmf.confidence_interval_.head(8)"],
    "failure": [
        "kmf.cumulative_density_.head(6)",
        "kmf.confidence_interval_cumulative_density_.head(6)",
        "kmf.survival_function_.head(6)",
    ],
    "times": ["kmf.survival_function_at_times([6, 12, 18])", "kmf.predict([6, 12])"],
    "events": ["kmf.event_table.head(9)"],
    "hazard": ["naf.cumulative_hazard_.head(6)"],
    "cox": ["cph.print_summary()"],
    "cox-covariates": ["full.print_summary(decimals=3)"],
    "test": ["result.print_summary()"],
}
for name, commands in SESSIONS.items():
    with contextlib.redirect_stdout(io.StringIO()) as printed:
        for command in commands:
            print(">>>", command)
            if (value := eval(command, names)) is not None:
                print(value)
    Path(f"lifelines-{name}.txt").write_text(printed.getvalue())
