"""Every identity, and then every bound."""

from collections.abc import Sequence

from kmcheck.audit.evidence.other_claims.bounds.counts_of_curve import (
    check_across_passages,
    check_curves,
)
from kmcheck.audit.evidence.other_claims.identities.counts import check_counts
from kmcheck.audit.evidence.other_claims.identities.derived import check_derived
from kmcheck.audit.evidence.other_claims.identities.differences import check_differences
from kmcheck.audit.evidence.other_claims.identities.ranges import check_order
from kmcheck.audit.evidence.other_claims.identities.transforms import check_transforms
from kmcheck.audit.evidence.other_claims.identities.wald import check_wald
from kmcheck.audit.evidence.other_claims.ledger import Ledger
from kmcheck.audit.evidence.other_claims.restated.by_labels import check_repeats
from kmcheck.audit.evidence.other_claims.restated.by_numbers import check_twins
from kmcheck.audit.evidence.other_claims.results import Result, tables_of


def check(results: Sequence[Result]) -> Ledger:
    """Nothing is built on a number once it is contradicted, so one slip is found once."""
    ledger, tables = Ledger(), tables_of(results)
    for table in tables:
        check_order(table, ledger)
        check_counts(table, ledger)
        check_derived(table, ledger)
    fits = check_transforms(results, ledger)
    for table in tables:
        check_wald(table, ledger)
        check_differences(table, fits, ledger)
        check_curves(table, fits, ledger)
    check_repeats(results, ledger)
    check_twins(results, ledger)
    check_across_passages(results, fits, ledger)
    return ledger
