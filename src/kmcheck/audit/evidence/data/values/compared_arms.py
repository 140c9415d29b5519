"""Settle which arms a printed comparison compares, which way round, and within which strata.

The direction comes from the document's words and layout, and never from which value fits. A ratio
in an arm's column is that arm's against the other, and so is the model term `armDrug`. The other
way round is a fault. Only where nothing gives a direction is one assumed, and then it is shown.
"""

import re
from collections.abc import Hashable, Iterable, Sequence
from functools import cache
from itertools import combinations
from typing import Literal, NamedTuple

from kmcheck.audit.evidence.data.sample import PooledGroups
from kmcheck.audit.evidence.data.table_data import NotRecomputed, TableData, arm_label
from kmcheck.audit.method import Method, Question
from kmcheck.audit.selecting.arms import GroupLabel, names_the_group_column
from kmcheck.audit.selecting.columns import number_in
from kmcheck.audit.selecting.model_terms import term_of
from kmcheck.audit.selecting.strata import FLAGGED_STRATA, StrataColumns
from kmcheck.model.claims import Claim, Contrast
from kmcheck.model.programs import program_named
from kmcheck.model.quantities import HAZARD_RATIO

# All comparisons of one kind in a table share their reference and their method.
ComparisonKind = Literal["hazard ratios", "rate ratios", "differences", "tests", "terms"]
_MOST_GROUPS_TRIED = 6  # For a pair that the document does not name. It bounds the search's work.
_NAME_OF_A_CONTROL = re.compile(r"(?i)placebo|control|standard|observation|usual|sham")


class ComparedPair(NamedTuple):
    arm: GroupLabel
    reference: GroupLabel

    def turned(self) -> "ComparedPair":
        return ComparedPair(self.reference, self.arm)


def require_comparable(claim: Claim, table: TableData) -> None:
    """Raise NotRecomputed unless the comparison is one of the arms alone."""
    if len(table.sample.groups) < 2:
        raise NotRecomputed("it compares groups; name their column with --group")
    if claim.stated.adjusted:
        raise NotRecomputed("its model has other covariates, which it does not name")


def arm_of(claim: Claim, table: TableData) -> GroupLabel | None:
    """Return the group in whose column, row or model term a comparison stands, if any."""
    label = arm_label(claim)
    if label is None or claim.curve.unsure or _is_bare_term(label, table):
        return None
    return table.group(label)


def pair_of(claim: Claim, table: TableData, method: Method, kind: ComparisonKind) -> ComparedPair:
    """Return the two groups of a comparison, in its direction."""
    arm, reference = stated_pair(claim, table)
    if arm is None:
        if reference is None:
            return method.ask(_any_pair(claim, table, kind))
        arm = _arm_against(reference, claim, table, method, kind)
    elif reference is None:
        reference = _reference_for(arm, table, method, kind)
    pair = ComparedPair(arm, reference)
    return pair.turned() if method.ask(is_upside_down(kind)) else pair


@cache
def is_upside_down(kind: ComparisonKind) -> Question[bool]:
    fault = f"the {kind} are the other way round, of the reference against the arm"
    return Question(f"{kind} upside down", {False: "as stated"}, {True: fault})


def stated_pair(claim: Claim, table: TableData) -> tuple[GroupLabel | None, GroupLabel | None]:
    """Return the arm and the reference, as far as the document and --reference give them."""
    stated, about = claim.stated, claim.about
    arm, reference = arm_of(claim, table), None
    term = term_of(claim)
    label = (about.reference if isinstance(about, Contrast) else None) or (
        term.reference if term else None
    )
    if label and not claim.curve.unsure:
        reference = table.group(label)
    elif _is_per_unit_of_codes(claim, table):
        reference, arm = table.sample.groups
    elif arm is None and claim.measure is HAZARD_RATIO and not stated.one_sided:
        arm = table.group_named(stated.favours)  # "A hazard ratio < 1 favours Drug".
    flagged = table.group_named(stated.reference)
    if flagged is not None and flagged == arm:  # The flag overrules the document, as --ci does.
        return reference, flagged
    # A row "High dose vs low dose" keeps its own reference under --reference Placebo.
    return arm, flagged if reference is None else reference


def _is_bare_term(label: str, table: TableData) -> bool:
    """Tell whether a model's term is the grouping column itself, as `arm` is if coded 0 and 1."""
    return len(table.sample.groups) == 2 and names_the_group_column(label, table.sample.facts)


def _is_per_unit_of_codes(claim: Claim, table: TableData) -> bool:
    """Such a term compares the higher code with the lower. Of names, the coding is not known."""
    return (
        _is_bare_term(arm_label(claim) or "", table)
        and program_named(claim.stated.program).printouts.bare_term_is_per_unit
        and all(number_in(str(group)) is not None for group in table.sample.groups)
    )


def _candidates(table: TableData) -> PooledGroups:
    return table.printed_groups if len(table.printed_groups) > 1 else table.sample.groups


def is_named_as_control(group: GroupLabel) -> bool:
    return _NAME_OF_A_CONTROL.search(str(group)) is not None


def _controls_first(groups: Iterable[GroupLabel]) -> list[GroupLabel]:
    """Where no reference fits, the right value is shown against the likeliest one."""
    return sorted(groups, key=lambda group: not is_named_as_control(group))


def _any_pair(claim: Claim, table: TableData, kind: ComparisonKind) -> Question[ComparedPair]:
    """Ask for the whole pair, as for a column "Hazard ratio" beside those of the arms."""
    groups = _controls_first(_candidates(table))[:_MOST_GROUPS_TRIED]
    answers = {}
    for first, second in combinations(groups, 2):
        for pair in (ComparedPair(second, first), ComparedPair(first, second)):
            answers[pair] = f"{kind} of {pair.arm} against {pair.reference}"
    is_shared = len(groups) == 2 and not claim.curve.unsure
    name: Hashable = kind if is_shared else (kind, claim.about)
    flags = {pair: {"reference": str(pair.reference)} for pair in answers if kind != "tests"}
    return Question(name, answers, always_told=True, pinned_by="--reference", as_flags=flags)


def _arm_against(
    reference: GroupLabel, claim: Claim, table: TableData, method: Method, kind: ComparisonKind
) -> GroupLabel:
    others = [group for group in _candidates(table) if group != reference]
    answers = {group: f"{kind} of {group} against {reference}" for group in others}
    return method.ask(Question((kind, "arm", claim.about), answers, always_told=len(others) > 1))


def _reference_for(
    arm: GroupLabel, table: TableData, method: Method, kind: ComparisonKind
) -> GroupLabel:
    """The reference is an arm in whose own column no comparison stands."""
    groups = _controls_first(dict.fromkeys((*table.printed_groups, *table.sample.groups)))
    free = [group for group in groups if group not in table.compared_groups] or groups
    answers = {
        group: f"{kind} with {group} as the reference" for group in free[:_MOST_GROUPS_TRIED]
    }
    question = Question(
        ("reference", kind),
        answers,
        always_told=True,
        pinned_by="--reference" if len(answers) > 1 else None,
        as_flags={group: {"reference": str(group)} for group in answers},
    )
    reference = method.ask(question)
    if reference == arm:  # Every column holds a comparison.
        return next(group for group in _candidates(table) if group != arm)
    return reference


def groups_in_model(
    pair: ComparedPair, claim: Claim, table: TableData, method: Method, kind: ComparisonKind
) -> PooledGroups:
    """Return the groups in the model or test behind one comparison: its pair, or all arms."""
    if len(table.sample.groups) == 2:
        return ()
    answers = {False: f"{kind} from each pair of arms alone", True: f"{kind} from all arms at once"}
    if claim.stated.model:
        answers = dict(reversed(answers.items()))
    if not method.ask(Question((kind, "joint"), answers, always_told=True)):
        return tuple(group for group in table.sample.groups if group in pair)
    printed = () if claim.stated.model else table.everyone(method)
    return printed if {*pair} <= {*printed} else ()


def strata_of(
    claim: Claim, table: TableData, method: Method, kind: ComparisonKind
) -> StrataColumns:
    """Return the columns by which a comparison is stratified, if any."""
    stated, sample = claim.stated, table.sample
    match = table.strata_for(stated)
    if not match.allowed:
        if stated.stratified:
            raise NotRecomputed("it is stratified, and no strata were given; add --stratum")
        return ()
    stratified = {strata: _strata_in_words(strata, kind) for strata in match.allowed}
    unstratified: dict[StrataColumns, str] = {(): f"unstratified {kind}"}
    if stated.stratified is None:
        answers = stratified | unstratified
    else:
        answers = stratified if stated.stratified else unstratified
    others = (*stratified, *unstratified, *match.contradicted)
    flagged = (sample.facts.stratum_column or "--stratum").split(", ")
    faults = {
        strata: f"the {kind} are {_stratified_by(flagged if strata == FLAGGED_STRATA else strata)}"
        for strata in others
        if strata not in answers
    }
    # A report often stratifies its main analysis, and neither a second one nor its subgroups.
    analysis = claim.about.analysis if isinstance(claim.about, Contrast) else None
    whose = analysis, claim.curve.endpoint, bool(claim.curve.population), claim.curve.unsure
    name = ("strata", kind, stated.stratified, stated.strata, *whose)
    return method.ask(Question(name, answers, faults, always_told=True))


def _strata_in_words(strata: StrataColumns, kind: ComparisonKind) -> str:
    return f"stratified {kind}" if strata == FLAGGED_STRATA else f"{kind} {_stratified_by(strata)}"


def _stratified_by(columns: Sequence[str]) -> str:
    return f"stratified by {' and '.join(columns)}" if columns else "unstratified"
