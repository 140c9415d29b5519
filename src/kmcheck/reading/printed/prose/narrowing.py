"""What the headings and the earlier sentences have turned to."""

from collections.abc import Sequence
from dataclasses import dataclass

from kmcheck.reading.printed.prose.results.sentence import Sentence

_PLAIN_HEADING = {"part", "endpoint", "survival", "and", "filler", "colon", "follow_up", "subjects"}


@dataclass
class Section:
    part: str | None = None  # "results", "methods" or "background", by the last known heading.
    in_subgroups: bool = False  # Its heading or an earlier paragraph may have turned to some.

    def after_heading(self, sentences: Sequence[Sentence]) -> "Section":
        tokens = [token for sentence in sentences for token in sentence.tokens]
        words = [word for token in tokens for word in token.parts.get("arms", [token])]
        words = [word for word in words if not word.text[0].isdigit()]
        part = words[0].name if words and words[0].kind == "part" else self.part
        # The methods too have headings such as "Outcomes".
        if self.part == "methods" and part == "results" and "result" not in words[0].text.lower():
            part = self.part
        return Section(part, any(word.kind not in _PLAIN_HEADING for word in words))


@dataclass
class Context:
    """Within one paragraph."""

    part: str | None
    rates: int  # How many it has in all.
    has_results: bool = False
    narrowed: bool = False  # To a subgroup, another analysis or another study.
    compared: bool = False  # Single arms have been spoken of.
    safety: bool = False  # Deaths may now be those from toxicity.

    def begin(self, sentence: Sentence) -> None:
        if part := _inline_heading(sentence):
            self.part = part
            self.narrowed &= self.has_results
        self.safety |= any(token.name == "safety" for token in sentence.tokens)
        self.compared |= any(
            (one.arm or one.position is not None) and not one.is_of_study
            for one in sentence.statements
        )

    def end(self, sentence: Sentence) -> None:
        self.has_results |= any(not one.is_of_study for one in sentence.statements)
        is_about_some = sentence.opens_with_whom and sentence.unknown != "nowhere"
        turns = is_about_some or bool(sentence.kinds & {"turning", "adjusted", "citation"})
        self.narrowed |= "narrowing" in sentence.kinds or (turns and self.has_results)
        self.compared |= sentence.opens_with_whom and bool(sentence.labels)


def _inline_heading(sentence: Sentence) -> str | None:
    """As in an abstract of one paragraph: "Results: Of 120 patients"."""
    first = sentence.tokens[0].part("arms") or sentence.tokens[0]
    is_set_off = first.text.isupper() or [one.kind for one in sentence.tokens[1:2]] == ["colon"]
    return first.name if first.kind == "part" and is_set_off else None
