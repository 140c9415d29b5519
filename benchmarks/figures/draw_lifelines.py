"""Draw the trials of trials.py with lifelines.

python benchmarks/figures/draw_lifelines.py FOLDER
"""

import json
import sys
from pathlib import Path
from typing import Any

import matplotlib
import pandas
from lifelines import KaplanMeierFitter
from lifelines.plotting import add_at_risk_counts
from lifelines.statistics import logrank_test
from matplotlib import pyplot
from matplotlib.ticker import PercentFormatter


def draw(style: dict[str, Any], folder: Path) -> None:
    data = pandas.read_csv(folder / f"{style['name']}.csv")
    arms = [data[data.arm == arm] for arm in style["arms"]]
    variant = style["variant"]
    figure, axes = pyplot.subplots(figsize=(style["width"], style["height"]))
    fits = []
    for name, arm, dashes in zip(style["arms"], arms, ("-", "--", ":"), strict=False):
        fits.append(KaplanMeierFitter().fit(arm.time, arm.event, label=name))
        plot = fits[-1].plot_cumulative_density if style["rising"] else fits[-1].plot
        plot(
            ax=axes,
            ci_show=style["limits"],
            show_censors=style["marks"],
            censor_styles={"marker": "+|+x"[variant % 4], "ms": 5 + variant % 3},
            **({"color": "black", "linestyle": dashes} if style["black"] else {}),
        )
    last = style["length"] - style["cut_short"] * style["tick"]
    axes.set(xticks=range(0, last + 1, style["tick"]), xlim=(0, last), xlabel=style["unit"])
    axes.set_ylabel("Cumulative incidence" if style["rising"] else "Survival probability")
    axes.grid(style["grid"])
    if style["percent"]:
        axes.yaxis.set_major_formatter(PercentFormatter(1, decimals=0))
    if style["results"] and len(arms) == 2:
        p = logrank_test(arms[0].time, arms[1].time, arms[0].event, arms[1].event).p_value
        text = "Log-rank p < 0.001" if p < 0.001 else f"Log-rank p = {p:.3f}"
        axes.text(0.35, 0.03, text, transform=axes.transAxes)
    if style["strip"]:
        rows = None if variant % 2 else ["At risk"]
        add_at_risk_counts(*fits, ax=axes, rows_to_show=rows)
    figure.tight_layout()
    figure.savefig(folder / f"{style['name']}.{'svg' if style['svg'] else 'pdf'}")
    pyplot.close(figure)


def main(folder: str) -> None:
    matplotlib.use("agg")
    matplotlib.rcParams["svg.fonttype"] = "none"  # By default its SVG has outlines for text.
    for style in json.loads((Path(folder) / "trials.json").read_text()):
        if style["program"] == "lifelines":
            draw(style, Path(folder))


if __name__ == "__main__":
    main(*sys.argv[1:])
