"""Every threshold that decides a verdict of the audit, with its reason.

They are shares and never counts, so that a long table is judged as a short one is.
"""

from fractions import Fraction

# A reading is confirmed if at least this share of the results that were read so hold. Real slips
# are lone, while a misreading spoils its whole column. One slip among two arms must still show.
SHARE_THAT_CONFIRMS = Fraction(1, 2)
