"""Save the curve of a data file as an SVG picture, for `estimate --svg`."""

from pathlib import Path

from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.errors import KmcheckError
from kmcheck.model.files import write_text
from kmcheck.report.shared.svg_curve import curve_svg
from kmcheck.tabulate.estimate_table import check_shape, title
from kmcheck.tabulate.request import EstimateRequest


def save_curve(request: EstimateRequest, estimator: str, path: Path, *, overwrite: bool) -> None:
    """Draw the whole curve, whatever times the table was asked for."""
    entry = ESTIMATORS[estimator]
    if not {"survival", "incidence"} & set(entry.columns):
        raise KmcheckError(f"--svg draws survival or incidence, and {estimator} gives neither")
    check_shape(request, estimator)
    looks_up = "at" in entry.options
    data = request.data
    picture = curve_svg(
        request.table(estimator, details=False, **({"at": None} if looks_up else {})),
        title=title(request, estimator),
        time_label=data.columns.get("time", "time"),
        look_up=(lambda times: request.table(estimator, at=times)) if looks_up else None,
    )
    write_text(path, picture, overwrite=overwrite)
