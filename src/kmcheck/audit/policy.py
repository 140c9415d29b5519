"""Every threshold that decides a verdict of the audit, with its reason.

They are shares and never counts, so that a long table is judged as a short one is.
How far printed numbers may miss each other is in `evidence/other_claims/tolerances.py`.
"""

from fractions import Fraction

# A reading is confirmed if at least this share of the results that were read so hold. Real slips
# are lone, while a misreading spoils its whole column. One slip among two arms must still show.
SHARE_THAT_CONFIRMS = Fraction(1, 2)

# The line that readers decide by. A slip that carries a p-value across it is named first.
SIGNIFICANCE_LEVEL = Fraction(1, 20)

# R prints a Cox model's prediction as it prints a Kaplan–Meier curve. Where more than this share
# of its numbers differ from the data's, the listing's own counts are asked which of them it is.
SHARE_THAT_SUGGESTS_A_MODEL = Fraction(1, 4)

# A listing whose time falls back into this first share of its span has begun another curve. A
# smaller step back is a slip in the time.
SHARE_THAT_RESTARTS = Fraction(1, 10)
