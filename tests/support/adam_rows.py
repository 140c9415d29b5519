"""A few rows of an ADaM file."""

DATES = {"start_date": "a", "end_date": "b"}


ADAM = """USUBJID,PARAMCD,ARM,AVAL,CNSR
a,OS,1.0,9,2
a,PFS,1.0,4,0
b,OS,2.0,5,0
b,PFS,2.0,,0
c,OS,1.0,5,0
"""


AS_ADAM = {"time": "aval", "censor": "cnsr"}
