"""A program may refuse data on which the estimate is not identified."""

from support.checking import PLAIN, checked, reference
from support.running import results


def test_refusing_what_is_not_identified_is_allowed():
    def careful(time, event, entry=None):
        if entry and any(one == other for one, other in zip(entry, time, strict=True)):
            raise ValueError("entry must be before exit")
        return reference("kaplan_meier", {"time": time, "event": event})

    found = results(checked(careful, only=(PLAIN, "exhaustive/kaplan_meier/entry-at-exit")))
    result = found["exhaustive/kaplan_meier/entry-at-exit/estimate"]
    assert (result["ok"], result["verdict"]) == (True, "unsupported")
    assert result["message"] == "it refuses these inputs, as the specification allows"
