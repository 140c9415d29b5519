"""Which curve each statement is about, and how far that is certain.

It is certain only where every word of the sentence is understood, nothing before it has turned to
a subgroup or another analysis, and the paper is giving its own results. Any other statement is
checked with the rest of its sentence, or alone.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from kmcheck.model import quantities as measures
from kmcheck.model.claims import Contrast, Curve
from kmcheck.reading.printed.document import Paragraph
from kmcheck.reading.printed.prose.narrowing import Context, Section
from kmcheck.reading.printed.prose.results.sentence import Sentence
from kmcheck.reading.printed.prose.results.sentence_result import ANY_SURVIVAL, Statement

_POSITIONS = ("first", "second", "third", "fourth", "fifth", "sixth")


@dataclass(frozen=True)
class Placed:
    statement: Statement
    sentence: Sentence
    curve: Curve

    @property
    def about(self) -> Curve | Contrast:
        """A sentence seldom says for certain which arm a ratio's reference is."""
        return Contrast(self.curve) if self.statement.is_contrast else self.curve


class Curves:
    """Follows one document through its headings and paragraphs."""

    def __init__(self, sentences: Sequence[Sentence]) -> None:
        self._survival = "OS" if _endpoints(sentences) <= {"OS", ANY_SURVIVAL} else ANY_SURVIVAL
        self._arms = _main_arms(sentences)
        self._spellings = {one.key: one.text for s in sentences[::-1] for one in s.labels[::-1]}
        self._section = Section()

    def place(self, paragraph: Paragraph, sentences: Sequence[Sentence]) -> list[Placed]:
        if paragraph.role == "heading":
            self._section = self._section.after_heading(sentences)
        rates = sum(one.measure.scale == "probability" for s in sentences for one in s.statements)
        context = Context(self._section.part, rates)
        placed = self._scoped(list(self._placed(paragraph, sentences, context)), paragraph)
        self._section.in_subgroups |= context.narrowed and context.has_results
        repeated = _repeated(placed)
        return [
            replace(one, curve=self._alone(one.statement, paragraph)) if index in repeated else one
            for index, one in enumerate(placed)
        ]

    def _placed(
        self, paragraph: Paragraph, sentences: Sequence[Sentence], context: Context
    ) -> Iterator[Placed]:
        in_paragraph = set(map(self._name, _endpoints(sentences)))
        for sentence in sentences:
            context.begin(sentence)
            place = paragraph.place.at(sentence.tokens[0].start, sentence.tokens[-1].end)
            endpoints = set(map(self._name, _endpoints([sentence]))) or in_paragraph
            for statement in sentence.statements:
                is_open = len(endpoints) > 1 and not (statement.endpoint or statement.is_of_study)
                if is_open or self._is_alone(statement, sentence, context):
                    curve = self._alone(statement, paragraph)
                else:
                    unsure = None if _holds_beyond_sentence(statement, sentence, context) else place
                    curve = replace(self._curve(statement, endpoints), unsure=unsure)
                yield Placed(statement, sentence, curve)
            context.end(sentence)

    def _name(self, endpoint: str | None) -> str | None:
        return self._survival if endpoint == ANY_SURVIVAL else endpoint

    def _curve(self, statement: Statement, endpoints: set[str | None]) -> Curve:
        endpoint = self._name(statement.endpoint) or next(iter(endpoints), None)
        curve = Curve(None if statement.is_of_study else endpoint)
        if statement.is_contrast:
            return curve
        if statement.arm:
            return replace(curve, arm=self._spellings[statement.arm.key])
        if statement.position is not None:
            return replace(curve, arm=_POSITIONS[statement.position])
        return curve

    def _alone(self, statement: Statement, paragraph: Paragraph) -> Curve:
        """With no labels but those that stand beside it."""
        arm = statement.arm.text if statement.arm and not statement.is_contrast else None
        place = paragraph.place.at(statement.token.start, statement.token.end)
        return Curve(self._name(statement.endpoint), arm, unsure=place)

    def _is_alone(self, statement: Statement, sentence: Sentence, context: Context) -> bool:
        if statement.doubtful or sentence.unknown == "anywhere":
            return True
        if statement.is_untimed and (context.rates > 1 or statement.measure.scale != "probability"):
            return True
        if statement.is_contrast:
            named = {label.key for label in sentence.labels}
            is_main = named in (set(), self._arms) and len(self._arms) <= 2
            return not is_main or statement.position is not None
        if statement.measure in (measures.EVENTS, measures.CENSORED) and context.safety:
            return True
        if statement.arm or statement.position is not None:
            return (statement.position or 0) >= len(_POSITIONS)
        # A lone figure is of everyone only while no arm has been spoken of.
        return context.compared and not (statement.is_of_study or "whole" in sentence.kinds)

    def _scoped(self, placed: list[Placed], paragraph: Paragraph) -> list[Placed]:
        """Keep to the paragraph each arm whose labels may mean another curve elsewhere."""
        local = {
            one.curve.arm
            for one in placed
            if not one.curve.unsure and not self._holds_throughout(one.statement)
        }
        return [
            replace(one, curve=replace(one.curve, scope=paragraph.place))
            if one.curve.arm in local and not one.curve.unsure
            else one
            for one in placed
        ]

    def _holds_throughout(self, statement: Statement) -> bool:
        is_named = statement.is_of_study or self._name(statement.endpoint) not in (
            None,
            ANY_SURVIVAL,
        )
        if self._section.in_subgroups or statement.is_untimed or not is_named:
            return False
        if statement.is_contrast:
            return True
        # Without headings this is no paper, and each paragraph may describe a curve of its own.
        return statement.arm.key in self._arms if statement.arm else self._section.part is not None


def _holds_beyond_sentence(statement: Statement, sentence: Sentence, context: Context) -> bool:
    if context.narrowed or sentence.unknown != "nowhere" or context.part == "background":
        return False
    if context.part == "methods":
        return statement.is_of_study
    if statement.measure in (measures.HAZARD_RATIO, measures.TEST):
        return True
    if statement.is_contrast:  # A difference stays with the figures that it is the difference of.
        return bool(sentence.labels)
    return statement.position is None or statement.arm is not None


def _endpoints(sentences: Sequence[Sentence]) -> set[str]:
    stated = {one.endpoint for s in sentences for one in s.statements if one.endpoint}
    return stated | {one.name for s in sentences for one in s.tokens if one.kind == "endpoint"}


def _main_arms(sentences: Sequence[Sentence]) -> set[str]:
    """Those of the first sentence that gives figures for several, or names several to compare."""
    for sentence in sentences:
        arms = {one.arm.key for one in sentence.statements if one.arm}
        if not arms and any(one.is_contrast for one in sentence.statements):
            arms = {label.key for label in sentence.labels}
        if len(arms) > 1 and sentence.unknown == "nowhere":
            return arms
    return set()


def _repeated(placed: Sequence[Placed]) -> set[int]:
    """The indices of second mentions, and of all that is said of a curve with two values for one
    thing: its paragraph describes more curves than it names."""
    mentions = defaultdict(list)
    for index, one in enumerate(placed):
        mentions[one.about, one.statement.measure, one.statement.key].append(index)
    mixed = {
        about
        for (about, _, _), indices in mentions.items()
        if len({placed[index].statement.figure.number.size for index in indices}) > 1
    }
    later = {index for indices in mentions.values() for index in indices[1:]}
    return later | {index for index, one in enumerate(placed) if one.about in mixed}
