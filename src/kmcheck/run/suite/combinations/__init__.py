"""Make the checks in which an estimator's features meet: every one, every pair, and some triples.

Many faults need two features at once, as when entry is ignored once there are weights. In goes an
estimator's entry in the catalogue. Out come groups of checks. Read `dimensions.py` first, which
lists the combinations, and then `cohort_plans.py`, which lists the sizes and scales that they meet.
`cohort.py` draws subjects for one, `inputs.py` makes an input of them, and `checks.py` keeps the
inputs on which every feature changes the answer.
"""
