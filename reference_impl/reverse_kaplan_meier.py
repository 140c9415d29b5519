"""Kaplan–Meier with censoring as the event, which describes follow-up. Rules FU-1 and FU-2."""

from collections.abc import Iterable, Iterator

from .kaplan_meier import Estimate, kaplan_meier
from .limits import Confidence
from .records import Conventions, ExactTime, Subject, Weight
from .risk_table import RiskTable


class ReversedTable(RiskTable):
    """The risk table in which the censored are the events, and the events are censored."""

    def __init__(
        self,
        subjects: Iterable[Subject],
        conventions: Conventions,
        also_at: Iterable[ExactTime] = (),
    ) -> None:
        flipped = (subject._replace(event=int(not subject.event)) for subject in subjects)
        super().__init__(flipped, conventions, also_at)

    def counts(self) -> Iterator[tuple[ExactTime, Weight, Weight, Weight]]:
        for time, at_risk, lost, failed in super().counts():
            if lost and failed and self.conventions["reverse_ties"] == "events-first":
                at_risk -= failed
            yield time, at_risk, lost, failed


def reverse_kaplan_meier(table: ReversedTable, confidence: Confidence) -> Iterator[Estimate]:
    """The curve, with everyone at risk counted in `at_risk` whatever the tie rule."""
    everyone = RiskTable.counts(table)
    for row, (_, at_risk, _, _) in zip(kaplan_meier(table, confidence), everyone, strict=True):
        yield row._replace(at_risk=table.number(at_risk))
