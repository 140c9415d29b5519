"""Look for each result of an abstract among all the numbers of its paper's body.

The passages and blocks of a paper go in. The passages come out with `Stated.in_body` set for each
claim of the abstract, which `audit/evidence/other_claims/restated/abstract.py` then judges. The
body's numbers count whether or not they were understood, so that a result is never said to be
missing only because its table was not read.

Read `looking_up.py` first. `body_numbers` lists the body's numbers with the words around them, and
`paper_numbers` adds what is known of each. `mentions` finds those that may state a result, with the
help of `like_numbers`. `signs` and `points` say how likely each is the one that the abstract means.
`order_of_arms` finds two estimates that have changed places.
"""

from kmcheck.reading.printed.abstract.looking_up import with_abstract_looked_up

__all__ = ["with_abstract_looked_up"]
