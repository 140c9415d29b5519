"""Audit one true trial in 20 styles that the seeded figures do not have.

    python benchmarks/figures/other_styles.py FOLDER [RSCRIPT]

It needs R with survminer, poppler and Chromium. Figures that are in FOLDER are not drawn again.
"""

import shutil
import subprocess
import sys
from pathlib import Path

import kmcheck

HERE = Path(__file__).resolve().parent
SAMPLES = HERE.parents[1] / "tests" / "audit" / "documents" / "figures"


def draw_with_matplotlib(folder: Path) -> None:
    import pandas
    from lifelines import KaplanMeierFitter
    from matplotlib import pyplot
    from sksurv.nonparametric import kaplan_meier_estimator
    from statsmodels.duration.survfunc import SurvfuncRight

    pyplot.switch_backend("agg")
    arms = list(pandas.read_csv(folder / "trial.csv").groupby("arm"))
    for name in ("sksurv", "statsmodels", "lifelines-dark", "lifelines-small", "lifelines-bmh"):
        with pyplot.style.context(
            {"lifelines-dark": "dark_background", "lifelines-bmh": "bmh", "sksurv": "ggplot"}.get(
                name, "default"
            )
        ):
            figure, axes = pyplot.subplots(figsize=(3.3, 3.3) if "small" in name else (6, 5))
            for label, arm in arms:
                if name == "sksurv":
                    times, levels, limits = kaplan_meier_estimator(
                        arm.event == 1, arm.time, conf_type="log-log"
                    )
                    axes.step(times, levels, where="post", label=label)
                    axes.fill_between(times, limits[0], limits[1], alpha=0.25, step="post")
                elif name == "statsmodels":
                    SurvfuncRight(arm.time, arm.event, title=label).plot(axes)
                else:
                    fit = KaplanMeierFitter().fit(arm.time, arm.event, label=label)
                    fit.plot(ax=axes, ci_force_lines="dark" in name, show_censors=True)
            axes.set(xlabel="Months", ylabel="Survival")
            axes.legend()
            figure.savefig(folder / f"{name}.pdf", bbox_inches="tight")


def convert(folder: Path) -> None:
    """Pass a true figure through other programs, as happens on the way into a report."""
    svg = SAMPLES / "lifelines-true.svg"
    for name, paper in (("base", "A3"), ("survminer", "A4")):
        resaving = ["pdftocairo", "-pdf", "-paper", paper, "-expand"]
        subprocess.run(
            [*resaving, SAMPLES / f"{name}-true.pdf", folder / f"{name}-true.pdf"], check=True
        )
    page = folder / "page.htm"
    markup = svg.read_text()
    page.write_text(f"<p>Figure 1. Cumulative incidence</p>{markup[markup.index('<svg') :]}")
    printing = f"--print-to-pdf={folder / 'lifelines-printed.pdf'}"
    subprocess.run(["chromium", "--headless", "--no-sandbox", printing, page], check=True)


def main(name: str, rscript: str = "Rscript") -> None:
    folder = Path(name).resolve()
    if not folder.exists():
        folder.mkdir()
        shutil.copyfile(SAMPLES / "survminer.csv", folder / "trial.csv")
        subprocess.run([rscript, HERE / "other_styles.R", folder], check=True)
        draw_with_matplotlib(folder)
        convert(folder)
    for file in sorted(
        path for path in folder.iterdir() if path.suffix in (".pdf", ".svg", ".emf")
    ):
        is_converted = file.stem.endswith(("-true", "-printed"))
        data = (
            SAMPLES / f"{file.stem.partition('-')[0]}.csv" if is_converted else folder / "trial.csv"
        )
        try:
            record = kmcheck.audit_numbers(file, data=data, group="arm", strict=True)
            alone = kmcheck.audit_numbers(file)
        except kmcheck.KmcheckError as error:
            print(f"{file.name}: refused: {error}")
            continue
        curves = sum(cell["column"] == "curve" for cell in record["cells"])
        verdict = "whole" if record["ok"] else "not whole"
        print(f"{file.name}: {verdict}, {curves} curves, {record['coverage']}")
        for finding in record["findings"] + alone["findings"]:
            print(f"    {finding['verdict']}: {finding['message']}")


if __name__ == "__main__":
    main(*sys.argv[1:])
