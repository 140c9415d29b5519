"""Follow whether a paper is giving its own main results, or has turned to something else."""

from collections.abc import Sequence
from dataclasses import dataclass

from kmcheck.reading.printed.prose.results.sentence import Sentence

# A heading of only these kinds of words, such as "Overall survival", names no subgroup.
_PLAIN_HEADING = {"part", "endpoint", "survival", "and", "filler", "colon", "follow_up", "subjects"}


@dataclass
class HeadingInForce:
    """What the headings so far say of the paragraphs below them."""

    part: str | None = None  # "results", "methods" or "background", by the last known heading.
    in_subgroups: bool = False  # The heading or an earlier paragraph may have turned to some.

    def after_heading(self, heading: Sequence[Sentence]) -> "HeadingInForce":
        tokens = [token for sentence in heading for token in sentence.tokens]
        words = [word for token in tokens for word in token.parts.get("arms", [token])]
        words = [word for word in words if not word.text[0].isdigit()]  # "3.1 Results".
        part = words[0].name if words and words[0].kind == "part" else self.part
        # The methods too have headings such as "Outcomes".
        if self.part == "methods" and part == "results" and "result" not in words[0].text.lower():
            part = self.part
        return HeadingInForce(part, any(word.kind not in _PLAIN_HEADING for word in words))


@dataclass
class ParagraphFocus:
    """What the sentences of one paragraph have turned to so far."""

    part: str | None  # Of the paper, as in `HeadingInForce`.
    rates: int  # How many the paragraph has in all.
    has_results: bool = False
    narrowed: bool = False  # To a subgroup, another analysis or another study.
    has_named_arms: bool = False  # Single arms have been spoken of.
    on_safety: bool = False  # Deaths may now be those from toxicity.

    def begin(self, sentence: Sentence) -> None:
        """Note what holds for this sentence itself."""
        if part := inline_heading(sentence):
            self.part = part
            self.narrowed &= self.has_results
        self.on_safety |= any(token.name == "safety" for token in sentence.tokens)
        self.has_named_arms |= any(
            (result.arm or result.position is not None) and not result.is_of_study
            for result in sentence.results
        )

    def end(self, sentence: Sentence) -> None:
        """Note what this sentence leaves in force for the next.

        "Subgroup" always narrows. "Among smokers" and "updated" do so only once results have been
        given: before that, they describe the whole study.
        """
        self.has_results |= any(not result.is_of_study for result in sentence.results)
        is_about_some = sentence.opens_with_whom and sentence.unknown != "nowhere"
        turns = is_about_some or not sentence.kinds.isdisjoint(("turning", "adjusted", "citation"))
        self.narrowed |= "narrowing" in sentence.kinds or (turns and self.has_results)
        self.has_named_arms |= sentence.opens_with_whom and bool(sentence.labels)


def inline_heading(sentence: Sentence) -> str | None:
    """Return the part that opens a sentence of an abstract, as in "Results: Of 120 patients"."""
    first = sentence.tokens[0].part("arms") or sentence.tokens[0]
    has_colon = len(sentence.tokens) > 1 and sentence.tokens[1].kind == "colon"
    return first.name if first.kind == "part" and (has_colon or first.text.isupper()) else None
