"""Catch a function that changes its arguments, or whose answer depends on earlier calls.

In go a session and the means to restart its program. Out come the outcomes of the checks `state/…`,
and findings that name the changed argument or the earlier call. Read `checks.py` first.

    checks.py         makes the inputs, which come in pairs that differ in one thing
    judging.py        sends them forwards, and after a restart backwards, and gives the verdicts
    earlier_calls.py  finds the call that changed an answer, by replaying calls in fresh processes
    findings.py       gathers all failures that come from state into one finding
"""
