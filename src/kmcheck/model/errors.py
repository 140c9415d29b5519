"""Define the errors that users see. Each is one message, and makes a command exit with 2."""

from collections.abc import Sequence


class KmcheckError(Exception):
    """The job could not be done. The command line prints the message and exits with 2."""


class InputError(KmcheckError):
    """Bad input, told as "file: place: cause". `flags` are those that the cause advises."""

    def __init__(self, file: object, place: str | None, cause: str, flags: str = "") -> None:
        super().__init__(f"{file}: {place}: {cause}" if place else f"{file}: {cause}")
        self.cause, self.flags = cause, flags


class SeveralReadings(InputError):
    """A file holds several curves. `readings` has the title and the flags of each."""

    def __init__(
        self, file: object, place: str | None, cause: str, readings: Sequence[tuple[str, str]]
    ) -> None:
        each = "; ".join(f"{flags} ({title})" for title, flags in readings)
        super().__init__(file, place, f"{cause}; add one of: {each}")
        self.heading, self.readings = str(InputError(file, place, cause)), readings


class InvalidData(KmcheckError, ValueError):
    """A table or option breaks a rule of the specification. `row` counts from 0."""

    def __init__(self, cause: str, row: int | None = None, column: str | None = None) -> None:
        places = [f"row {row + 1}"] if row is not None else []
        places += [f"column {column}"] if column else []
        super().__init__(f"{', '.join(places)}: {cause}" if places else cause)
        self.cause, self.row, self.column = cause, row, column
