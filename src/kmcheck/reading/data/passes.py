"""Drive the reading of a sheet's rows, and gather the result into a `DataSet`.

One streaming pass converts, validates and counts the rows. The sheet is read again only if a
subject's id is repeated, to tell start–stop rows from a subject who is counted twice.
"""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack
from dataclasses import dataclass

from kmcheck.model.text import counted
from kmcheck.reading.data.advice import codes, columns, dropping, repeats
from kmcheck.reading.data.advice.doubts import doubts
from kmcheck.reading.data.columns import known_layouts
from kmcheck.reading.data.columns.roles import MissingColumns, assign_roles
from kmcheck.reading.data.columns.survey import ColumnSurvey
from kmcheck.reading.data.columns.where import RowFilter
from kmcheck.reading.data.dataset import DataOrigin, DataSet
from kmcheck.reading.data.formats.sheet import CellBlock
from kmcheck.reading.data.rows import condensing, repeated_ids, weights
from kmcheck.reading.data.rows.cell_conversion import CellConverter, CodeRefusal
from kmcheck.reading.data.rows.repeated_ids import Duplicates
from kmcheck.reading.data.rows.row_validation import RowValidator
from kmcheck.reading.shared.refusal import Refusal

_ENOUGH_FAULTS = 20_000  # To judge them by, so that a large file need not be read to its end.


def read_sheet(survey: ColumnSurvey, origin: DataOrigin) -> DataSet:
    """Read the surveyed sheet by its choices, or raise a Refusal that carries advice."""
    try:
        with ExitStack() as scratch:
            return _SheetReading(survey, scratch).data_set(origin)
    except MissingColumns as refusal:
        raise columns.on_columns(refusal, survey) from None


@dataclass
class _LeftOut:
    """How many rows --where and --drop-duplicates have removed."""

    filtered: int = 0
    duplicates: int = 0


class _SheetReading:
    """The state of one reading of one sheet. `data_set` is its whole job."""

    def __init__(self, survey: ColumnSurvey, scratch: ExitStack) -> None:
        self._survey, self._sheet, self._choices = survey, survey.sheet, survey.choices
        self._layout = assign_roles(survey.header, survey.choices)
        self._filter = RowFilter(survey.choices, survey.sheet)
        self._converter = CellConverter(survey, self._layout)
        self._validator = RowValidator(self._converter, self._layout, survey.choices)
        self._roles = [role for role in self._layout.columns if role != "id"]
        self._ids = repeated_ids.id_columns(self._layout, survey)
        self._finders = [
            scratch.enter_context(repeated_ids.repeat_finder())
            for _ in ([] if survey.choices.allow_repeated_ids else self._ids)
        ]
        weighted = survey.choices.keep_weighted_rows and "weight" in self._layout.columns
        self._keeps_rows = survey.choices.keep_rows or weighted
        self._left_out = _LeftOut()
        self._notes: list[str] = []
        self._warnings: list[str] = []

    def data_set(self, origin: DataOrigin) -> DataSet:
        """Read the rows, and return them with every note and warning that arose."""
        layout, losses = self._layout, self._validator.losses
        totals = self._first_totals()
        joined = self._joined()
        table, lines = (joined or totals).result()
        if "weight" not in layout.columns and set(table.get("weight", ())) == {1}:
            del table["weight"]
        notes = [*self._sheet.notes, *self._converter.notes(), *self._filter.notes(), *self._notes]
        warnings = [
            *self._sheet.warnings,
            *dropping.warnings(losses),
            *self._converter.warnings(),
            *self._warnings,
        ]
        for doubt in doubts(layout, self._survey, has_id=bool(self._ids)):
            (warnings if doubt.grave else notes).append(doubt.text)
        dropped = losses.by_cause | {"a duplicate of an earlier row": self._left_out.duplicates}
        return DataSet(
            table=table,
            file=origin.file,
            kind=self._sheet.kind,
            shape=layout.form.shape,
            checksum=origin.checksum,
            joined=origin.joined,
            rows=losses.kept.total(),
            columns={role: layout.name(role) for role in layout.columns},
            tallies=weights.tallies(table, joined=bool(joined)),
            filtered=self._left_out.filtered,
            dropped={why: rows for why, rows in dropped.items() if rows},
            notes=tuple(notes),
            warnings=tuple(warnings),
            choices=self._choices,
            time_unit=known_layouts.time_unit(layout, self._survey),
            unit=self._sheet.unit,
            lines=lines,
        )

    def _first_totals(self) -> condensing.CondensedRows:
        """Read all rows once, and refuse the file if some are faulty or none is left."""
        layout, losses = self._layout, self._validator.losses
        whole = self._keeps_rows or "events" in layout.form.needs
        keeps_ids = self._choices.keep_rows and "id" in layout.columns
        roles = [*self._roles, "id"] if keeps_ids else self._roles
        blocks = self._first_pass(len(roles), counted=not whole)
        try:
            totals = self._totals(roles, blocks, self._validator, whole=whole)
        except CodeRefusal as refusal:
            raise codes.on_code(refusal, self._survey, layout.status or 0) from None
        if losses.first and not self._choices.drop_invalid:
            raise dropping.on_faulty_row(losses.first, losses, layout, self._survey)
        if not totals.rows:
            raise Refusal(self._why_empty())
        if self._converter.marked_event and not losses.kept[True]:
            cause = "the marks on the times say the opposite of the status; correct one of them"
            raise Refusal(cause, self._converter.marked_event)
        return totals

    def _totals(
        self,
        roles: Sequence[str],
        blocks: Iterable[CellBlock],
        validator: RowValidator,
        *,
        whole: bool,
    ) -> condensing.CondensedRows:
        """Validate and count the blocks' rows. With `whole`, equal rows are kept apart."""
        form, totals = self._layout.form, condensing.CondensedRows(condense=not whole)
        for block in (condensing.in_one_batch if whole else condensing.distinct)(blocks):
            batch = validator.valid(roles, block)
            if validator.losses.first and not self._choices.drop_invalid:
                if validator.losses.lost.total() > _ENOUGH_FAULTS:
                    break
                continue
            if form.name == "per time":
                batch = weights.from_counts_per_time(batch, self._converter)
            table = batch.table if form.shape == "counts" else weights.weighted(batch)
            totals.add(table, batch.lines)
        return totals

    def _kept(
        self, ids: Sequence[int], left_out: _LeftOut, *, counted: bool = False
    ) -> Iterator[CellBlock]:
        """Yield the roles' columns and then the ids, in the rows that the flags keep."""
        wanted = [*(self._layout.columns[role] for role in self._roles), *ids]
        duplicates = Duplicates(len(self._roles)) if self._choices.drop_duplicates else None
        for every in self._sheet.read(wanted + self._filter.columns, counted=counted):
            passing = self._filter.apply(every)
            block = duplicates.without(passing) if duplicates else passing
            left_out.filtered += every.size() - passing.size()
            left_out.duplicates += passing.size() - block.size()
            yield block

    def _again(self, column: int) -> Iterator[CellBlock]:
        """Yield the same rows as in the first pass, with this column of ids."""
        width = len(self._roles)
        for block in self._kept(self._ids, _LeftOut()):
            own = block.columns[width + self._ids.index(column)]
            yield block._replace(columns=[*block.columns[:width], own])

    def _first_pass(self, width: int, *, counted: bool) -> Iterator[CellBlock]:
        """Yield the first `width` columns, while the ids go to the finders of repeats."""
        needs_ids = self._finders or self._choices.drop_duplicates or width > len(self._roles)
        ids = self._ids if needs_ids else []
        for block in self._kept(ids, self._left_out, counted=counted and not ids):
            for finder, names in zip(
                self._finders, block.columns[len(self._roles) :], strict=False
            ):
                finder.add(names)
            yield block._replace(columns=block.columns[:width])

    def _joined(self) -> condensing.CondensedRows | None:
        """Return the rows anew with their ids, if some continue a subject, and otherwise None."""
        joined = None
        for column, finder in zip(self._ids, self._finders, strict=False):
            try:
                if not joined and (suspects := finder.suspects()):
                    joined = self._with_spells(column, suspects)
            except repeated_ids.Overlap as overlap:
                refusal = repeats.on_overlap(overlap, column, self._layout, self._survey)
                if column == self._layout.columns.get("id"):
                    raise refusal from None
                self._warnings.append(f"each row counts as a subject, but {refusal.told()}")
                break
        return joined

    def _with_spells(self, column: int, suspects: set[int]) -> condensing.CondensedRows | None:
        """Look at the ids that may be repeated. Raise Overlap if two rows cover the same time."""
        roles, spells = [*self._roles, "id"], repeated_ids.Spells()
        validator = RowValidator(
            self._converter, self._layout, self._choices
        )  # Drops are counted already.
        for block in self._again(column):
            repeated = block.keeping(repeated_ids.among(suspects, block.columns[-1]))
            if repeated.lines:
                spells.add(validator.valid(roles, repeated))
        if not (continued := spells.continued()):
            return None
        rows = counted(continued, "row continues", "rows continue")
        self._notes.append(f"{rows} an earlier row of the same subject")
        if recurring := spells.followed_past_an_event():
            self._warnings.append(
                f"{counted(recurring, 'subject is', 'subjects are')} followed past an event, so "
                "the curve is not that of the time to a first event; for that, keep each "
                "subject's rows up to their first event, as with --where"
            )
        blocks, whole = self._again(column), self._keeps_rows
        if not whole:  # Subjects of one row need no id, and can be counted together.
            blocks = (repeated_ids.only_suspects(block, suspects) for block in blocks)
        return self._totals(roles, blocks, validator, whole=whole)

    def _why_empty(self) -> str:
        """Say why no row is left."""
        if causes := self._validator.losses.by_cause:
            return f"every row was dropped: {'; '.join(causes)}"
        if self._left_out.filtered:
            return f"no row passes --where; {self._filter.values_seen()}"
        return "there are no subjects below the header (rule DATA-8)"
