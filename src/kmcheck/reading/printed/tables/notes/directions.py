"""Read which way round a table's notes say that its ratios and one-sided tests are."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import permutations

from kmcheck.reading.printed.labels import read_label

_FAVOURS = (
    r"(?:favou?r(?:s|ing)?(?: of)?|(?:benefit|advantage) (?:of|for|with|to|from)"
    r"|(?:lower|reduced|decreased|reduction in|longer|better) [\w -]{1,40}? (?:with|for|in|on))"
)
_NAME = r"(?:the )?(?P<name>[^,;:()]+)"
_BELOW_ONE = re.compile(
    rf"(?i)(?:<|less than|below|smaller than|lower than) ?1(?:\.0+)?\b[^<>]*?\b{_FAVOURS} {_NAME}"
)
_ABOVE_ONE = re.compile(
    rf"(?i)(?:>|greater than|above|larger than) ?1(?:\.0+)?\b[^<>]*?\b{_FAVOURS} {_NAME}"
)
_SUPERIORITY = re.compile(rf"(?i)\b(?:superiority of|in favou?r of|favou?ring|benefit of) {_NAME}")
_AS_REFERENCE = re.compile(
    r"(?i)(?P<name>[^,;:()]+?) (?:is|was|as|being|serves as|served as|used as) (?:the )?reference"
    r"|\breference(?: group| arm| category| level)?"
    r"(?: is| was| ?=| ?:) (?:the )?(?P<after>[^,;:()]+)"
)
_AGAINST = re.compile(
    r"(?i)\bvs\b\.?|\bversus\b|\b(?:relative|compared) (?:to|with)\b|\bagainst\b|\bover\b|/"
)
_END_OF_NAME = re.compile(r"(?i) (?:arm|group|over|vs|versus|compared|relative|than|and|in)\b|\.$")


@dataclass(frozen=True)
class StatedDirection:
    """That ratios are of `arm` against `reference`. Either may be unsaid."""

    arm: str | None = None
    reference: str | None = None
    favours: str | None = None  # The arm that a ratio below 1, or a small one-sided p, speaks for.


def stated_direction(sentences: Sequence[str], arms: Sequence[str]) -> StatedDirection:
    """Read a table's titles and notes. What two sentences state differently stays unsaid."""
    found = [direction for text in sentences for direction in _directions_in(text, arms)]
    return StatedDirection(
        _only({direction.arm for direction in found}),
        _only({direction.reference for direction in found}),
        _only({direction.favours for direction in found}),
    )


def _only(names: set[str | None]) -> str | None:
    named = names - {None}
    return named.pop() if len(named) == 1 else None


def _directions_in(sentence: str, arms: Sequence[str]) -> Iterator[StatedDirection]:
    label = read_label(sentence)
    is_of_ratios = bool({"hazard_ratio", "ratio"} & {*label.statistics})
    is_of_other_ratios = not is_of_ratios and bool(label.named("other_measures"))
    if is_of_other_ratios:  # "An odds ratio > 1 favours Drug."
        return
    if found := _BELOW_ONE.search(sentence):
        arm = _arm_starting(found["name"], arms)
        yield StatedDirection(arm, favours=arm)
    if found := _ABOVE_ONE.search(sentence):
        yield StatedDirection(reference=_arm_starting(found["name"], arms))
    if "one_sided" in label.named("qualifiers") and (found := _SUPERIORITY.search(sentence)):
        yield StatedDirection(favours=_arm_starting(found["name"], arms))
    if found := _AS_REFERENCE.search(sentence):
        named = _arms_in(found["name"] or found["after"], arms)
        if named:
            yield StatedDirection(reference=named[-1] if found["name"] else named[0])
    if is_of_ratios:
        yield from _comparisons_in(sentence, arms)


def _comparisons_in(sentence: str, arms: Sequence[str]) -> Iterator[StatedDirection]:
    """Read "Hazard ratio of Drug vs placebo", "(Drug/placebo)" or "relative to placebo"."""
    if _ABOVE_ONE.search(sentence) or _BELOW_ONE.search(sentence):
        return
    for word in _AGAINST.finditer(sentence):
        after = re.sub(r"(?i)^ *(?:the )?", "", sentence[word.end() :]).casefold()
        references = [arm for arm in _arms_in(after, arms) if after.startswith(arm.casefold())]
        if references:
            earlier = [
                arm for arm in _arms_in(sentence[: word.start()], arms) if arm not in references
            ]
            yield StatedDirection(earlier[-1] if earlier else None, references[0])


def _arms_in(text: str, arms: Sequence[str]) -> list[str]:
    """Return the arms that a text names, in its order. "Drug + X" is not also "X"."""
    if not arms:
        return []
    by_name = {arm.casefold(): arm for arm in arms}
    longest_first = "|".join(map(re.escape, sorted(by_name, key=len, reverse=True)))
    return [
        by_name[name] for name in re.findall(rf"(?<!\w)(?:{longest_first})(?!\w)", text.casefold())
    ]


def _arm_starting(text: str, arms: Sequence[str]) -> str | None:
    """Return the arm that the words begin with, or the words where the table names no arm."""
    words = _END_OF_NAME.split(text.strip())[0]
    named = _arms_in(text, arms)
    if named and named[0].casefold().split()[0] in words.casefold():
        return named[0]
    in_part = [arm for arm in arms if _arms_in(arm, [words])] if words else []
    if len(in_part) == 1:  # "Drug" for the arm "Drug 50 mg".
        return in_part[0]
    return None if arms else words or None


def stated_subtraction(sentences: Sequence[str], arms: Sequence[str]) -> tuple[str, str] | None:
    """Return the arms of a note such as "the difference is Drug minus Placebo", in that order."""
    found = {
        (arm, other)
        for sentence in sentences
        if "differen" in sentence.lower()
        for arm, other in permutations(arms, 2)
        if re.search(rf"(?i){re.escape(arm)} (?:minus|[-−–]) {re.escape(other)}", sentence)
    }
    return found.pop() if len(found) == 1 else None
