"""Ask the reference for a small table."""

from kmcheck.model.compute import compute


def table(estimator, data, conventions=None, **options):
    return compute(estimator, data, options, conventions, details=True)
