"""Each rule of the grammar makes the phrase that its example shows."""

import re

import pytest

from kmcheck.model.place import Place
from kmcheck.reading.printed.document import Paragraph
from kmcheck.reading.printed.prose.phrases.glossary import Glossary
from kmcheck.reading.printed.prose.phrases.grammar import RULES
from kmcheck.reading.printed.prose.phrases.rules import apply_rules
from kmcheck.reading.printed.prose.phrases.tokens import sentences_of


@pytest.mark.parametrize("index", range(len(RULES)), ids=[rule.example for rule in RULES])
def test_a_rule_makes_the_phrase_of_its_example(index):
    rule = RULES[index]
    text = re.sub("[«»]", "", rule.example)
    (words,) = sentences_of(Paragraph(text, Place("x")))
    before = apply_rules(RULES[:index], Glossary().classify(words), text)
    made = [token for token in apply_rules([rule], before, text) if token not in before]
    assert (rule.kind, re.search("«(.*)»", rule.example)[1]) in [
        (token.kind, token.text) for token in made
    ]
