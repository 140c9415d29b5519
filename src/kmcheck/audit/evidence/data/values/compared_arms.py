"""Which groups a printed comparison compares, which way round, and within which strata."""

from collections.abc import Hashable
from functools import cache
from itertools import combinations
from typing import Any

from kmcheck.audit.evidence.data.sample import Groups
from kmcheck.audit.evidence.data.table_data import NotRecomputed, TableData
from kmcheck.audit.method import Method, Question, stated_or_one_of
from kmcheck.audit.selecting.arms import names_the_column
from kmcheck.model.claims import Claim, Contrast

Pair = tuple[Any, Any]  # A group, and the group that it is compared with.
_MOST_GROUPS = 6  # Among which a pair that the document does not name is sought.
_STRATIFIED = {True: "stratified", False: "unstratified"}


def require_comparable(claim: Claim, scene: TableData) -> None:
    if len(scene.sample.groups) < 2:
        raise NotRecomputed("it compares groups; name their column with --group")
    if claim.stated.adjusted or (claim.stated.model and _has_other_terms(scene)):
        raise NotRecomputed("its model has other covariates, and kmcheck fits none but the arm")


def _has_other_terms(scene: TableData) -> bool:
    return any(
        label not in scene.group_of and not _is_whole_column(label, scene) for label in scene.labels
    )


def _is_whole_column(label: str, scene: TableData) -> bool:
    return len(scene.sample.groups) == 2 and names_the_column(label, scene.sample)


def arm_of(claim: Claim, scene: TableData) -> Any:
    """The group in whose column or row the comparison stands, if any."""
    label = claim.curve.arm
    if label is None or claim.curve.unsure or _is_whole_column(label, scene):
        return None
    return scene.group(label)


def pair_of(claim: Claim, scene: TableData, method: Method, what: str) -> Pair:
    """`what` names the kind of comparison. All of one kind have one reference and direction."""
    arm, about = arm_of(claim, scene), claim.about
    label = about.reference if isinstance(about, Contrast) and not claim.curve.unsure else None
    if label is not None:
        reference = scene.group(label)
        others = [one for one in _candidates(scene) if one != reference]
        if arm is None and len(others) > 1:
            answers = {one: f"{what} of {one} against {reference}" for one in others}
            arm = method.ask(Question((what, about), answers, always_told=True))
        arm = others[0] if arm is None else arm
        return (reference, arm) if method.ask(_turned(what)) else (arm, reference)
    if arm is None:
        name = what if len(_candidates(scene)) == 2 and not claim.curve.unsure else (what, about)
        return method.ask(_any_pair(name, what, _candidates(scene)[:_MOST_GROUPS]))
    reference, turned = method.ask(_reference(what, scene))
    if reference == arm:
        reference = next(one for one in _candidates(scene) if one != arm)
    return (reference, arm) if turned else (arm, reference)


def _candidates(scene: TableData) -> Groups:
    return scene.printed_groups if len(scene.printed_groups) > 1 else scene.sample.groups


@cache
def _turned(what: str) -> Question[bool]:
    fault = f"the {what} are the other way round, of the reference against the arm"
    return Question((what, "turned"), {False: "as stated"}, {True: fault})


def _any_pair(name: Hashable, what: str, groups: Groups) -> Question[Pair]:
    pairs = [one for pair in combinations(groups, 2) for one in (pair[::-1], pair)]
    answers = {pair: f"{what} of {pair[0]} against {pair[1]}" for pair in pairs}
    return Question(name, answers, always_told=True)


def _reference(what: str, scene: TableData) -> Question[tuple[Any, bool]]:
    """The reference is an arm in whose own column no comparison stands."""
    if ("reference", what) not in scene.memo:
        labels = {one.curve.arm for one in scene.claims if isinstance(one.about, Contrast)}
        taken = {scene.group_of.get(label) for label in labels if label}
        groups = dict.fromkeys((*scene.printed_groups, *scene.sample.groups))
        free = [one for one in groups if one not in taken] or list(groups)
        answers = {}
        for group in free[:_MOST_GROUPS]:
            answers[group, False] = f"{what} with {group} as the reference"
            answers[group, True] = f"{what} of {group} against each arm"
        scene.memo["reference", what] = Question(("reference", what), answers, always_told=True)
    question: Question[tuple[Any, bool]] = scene.memo["reference", what]
    return question


def compared(pair: Pair, claim: Claim, scene: TableData, method: Method, what: str) -> Groups:
    """The groups in the model or test behind one comparison."""
    if len(scene.sample.groups) == 2:
        return ()
    answers = {False: f"{what} from each pair of arms alone", True: f"{what} from all arms at once"}
    if claim.stated.model:
        answers = dict(reversed(answers.items()))
    if method.ask(Question((what, "joint"), answers, always_told=True)):
        printed = () if claim.stated.model else scene.everyone(method)
        return printed if {*pair} <= {*printed} else ()
    return tuple(one for one in scene.sample.groups if one in pair)


def is_stratified(claim: Claim, scene: TableData, method: Method, what: str) -> bool:
    stated = claim.stated.stratified
    if "stratum" not in scene.sample.table:
        if stated:
            raise NotRecomputed("it is stratified, and no strata were given; add --stratum")
        return False
    analysis = claim.about.analysis if isinstance(claim.about, Contrast) else None
    answers = {key: f"{words} {what}" for key, words in _STRATIFIED.items()}
    name = ("stratified", what, analysis, claim.curve.unsure)
    return method.ask(stated_or_one_of(name, stated, answers, "they are {}", told=True))
