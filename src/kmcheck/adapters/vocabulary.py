"""List the estimators that implementations are asked for, and the names that each may take."""

from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.validation import SHAPES

OFFERED = {name: estimator for name, estimator in ESTIMATORS.items() if estimator.column_groups}

# The names that a Python function may declare, as JSON for a worker that cannot import kmcheck.
VOCABULARY = {
    name: {
        "required": [column for shape in estimator.shapes for column in SHAPES[shape]],
        "optional": [*estimator.honours, *estimator.options],
    }
    for name, estimator in OFFERED.items()
}
