"""State the identities that the Kaplan–Meier curve keeps, as invariants."""

from collections.abc import Callable

from kmcheck.model.input import Input
from kmcheck.run.suite.invariants.asking import NO_ENTRY, Asker, equal, in_order, invariant, require
from kmcheck.run.suite.subjects import GeneratedSubject

KM = "kaplan_meier"
ALIVE = 1e-9  # Above this, S is not float noise around 0.


def subjects_of(input: Input) -> list[GeneratedSubject]:
    entries = input.data.get("entry") or [-1] * input.size
    return list(
        map(GeneratedSubject, input.data["time"], input.data["event"], entries, input.weights())
    )


def weight_of(input: Input, counts: Callable[[GeneratedSubject], object]) -> float:
    return sum(subject.weight for subject in subjects_of(input) if counts(subject))


def weight_after(input: Input, time: float) -> float:
    return weight_of(input, lambda subject: subject.time > time)


def exits(input: Input) -> list[float]:
    return sorted(set(input.data["time"]))


def jumps(input: Input, survival: Callable[[float], float]) -> dict[float | None, float]:
    """Return the mass at each exit time, and that of the tail under None."""
    times = exits(input)
    before = [1.0, *map(survival, times)]
    at_exits = {time: before[k] - before[k + 1] for k, time in enumerate(times)}
    return dict([*at_exits.items(), (None, before[-1])])


def _middle(input: Input) -> float:
    return exits(input)[(len(exits(input)) - 1) // 2]


@invariant("KM-6", of=KM, slices=NO_ENTRY, precondition="no entry; censorings are made events")
def empirical_without_censoring(ask: Asker, input: Input) -> None:
    """S is the share of the times after t."""
    input = input.with_data(event=[1] * input.size)
    survival, total = ask.curve(input), sum(input.weights())
    for time in exits(input):
        equal(f"survival at {time}", survival(time), weight_after(input, time) / total)


@invariant("KM-6", of=KM, slices=NO_ENTRY, precondition="no entry, S > 0")
def greenwood_against_binomial(ask: Asker, input: Input) -> None:
    """Greenwood's variance is S (1 − S) / N until someone is censored, and never less."""
    survival, se, total = ask.curve(input), ask.curve(input, "se"), sum(input.weights())
    times = [time for time in exits(input) if survival(time) > ALIVE]
    require(times)
    for time in times:
        binomial = survival(time) * (1 - survival(time)) / total
        in_order(f"S (1 − S) / N ≤ variance at {time}", binomial, se(time) ** 2)
        if all(subject.event or subject.time >= time for subject in subjects_of(input)):
            equal(f"variance at {time}", se(time) ** 2, binomial)


@invariant("KM-7", of=KM)
def repeated_rows(ask: Asker, input: Input) -> None:
    """Tripling every row keeps S, and divides its variance by 3."""
    tripled = input.with_rows([*range(input.size)] * 3)
    survival, again = ask.curve(input), ask.curve(tripled)
    for time in exits(input):
        equal(f"survival at {time}", again(time), survival(time))
        if "se" in ask.table(input) and survival(time) > ALIVE:
            once, thrice = (ask.curve(sample, "se")(time) ** 2 for sample in (input, tripled))
            equal(f"variance at {time}", thrice, once / 3)


@invariant("RD-5", of=KM, precondition="S is above 0 at every entry")
def redistribution_gives_the_curve_back(ask: Asker, input: Input) -> None:
    """Spreading the censored and the ghosts by the curve's own jumps gives those jumps again."""
    survival, subjects = ask.curve(input), subjects_of(input)
    require(all(survival(subject.entry) > ALIVE for subject in subjects))
    require(all(subject.event or survival(subject.time) > ALIVE for subject in subjects))
    total = sum(subject.weight / survival(subject.entry) for subject in subjects)
    for time, jump in jumps(input, survival).items():
        column = float("inf") if time is None else time
        mass = sum(
            subject.weight for subject in subjects if subject.event and subject.time == column
        )
        for subject in subjects:
            if not subject.event and subject.time < column:
                mass += subject.weight * jump / survival(subject.time)
            if subject.entry >= column:
                mass += subject.weight * jump / survival(subject.entry)
        equal(f"redistributed mass at {'the tail' if time is None else time}", mass / total, jump)


@invariant("RD-1", of=KM, slices=NO_ENTRY, precondition="no entry")
def self_consistency(ask: Asker, input: Input) -> None:
    """N S(t) is the number beyond t, plus S(t) / S(c) for each subject censored at c ≤ t."""
    survival = ask.curve(input)
    censored = [subject for subject in subjects_of(input) if not subject.event]
    for subject in censored:
        in_order(
            f"0 < survival at {subject.time}, where someone lives on", 2e-9, survival(subject.time)
        )
    for time in exits(input):
        carried = sum(
            subject.weight / survival(subject.time) for subject in censored if subject.time <= time
        )
        expected = weight_after(input, time) + survival(time) * carried
        equal(f"N × survival at {time}", sum(input.weights()) * survival(time), expected)


@invariant("KM-1", of=KM, slices=NO_ENTRY, precondition="no entry")
def inverse_censoring_weights(ask: Asker, input: Input) -> None:
    """The jump at t is d / (N K), where K is the censoring curve just before t, events first."""
    mass, uncensored = jumps(input, ask.curve(input)), float(sum(input.weights()))
    for time in exits(input):
        here = [subject for subject in subjects_of(input) if subject.time == time]
        events = sum(subject.weight for subject in here if subject.event)
        equal(f"jump at {time}", mass[time], events / uncensored)
        lost, later = (
            sum(subject.weight for subject in here if not subject.event),
            weight_after(input, time),
        )
        uncensored *= later / (later + lost) if lost else 1


@invariant("RISK-3", of=KM, precondition="S(a) > 0, and someone is followed beyond a")
def restart(ask: Asker, input: Input) -> None:
    """Starting again at a time a gives S(t) / S(a)."""
    survival, start = ask.curve(input), _middle(input)
    later = input.with_rows(row for row, time in enumerate(input.data["time"]) if time > start)
    require(later.size and survival(start) > ALIVE)
    if "entry" in later.data:
        later = later.with_data(entry=[max(entry, start) for entry in later.data["entry"]])
    restarted = ask.curve(later)
    for time in exits(later):
        equal(f"survival at {time} from {start}", restarted(time), survival(time) / survival(start))


@invariant("KM-3", of=KM, precondition="someone is followed beyond a")
def censoring_everyone(ask: Asker, input: Input) -> None:
    """Censoring everyone who is left at a time a changes nothing up to a."""
    end, subjects = _middle(input), subjects_of(input)
    require(weight_after(input, end))
    stopped = input.with_data(
        time=[min(subject.time, end) for subject in subjects],
        event=[subject.event if subject.time <= end else 0 for subject in subjects],
    ).with_rows(row for row, subject in enumerate(subjects) if subject.entry < end)
    survival, shorter = ask.curve(input), ask.curve(stopped)
    for time in exits(stopped):
        equal(f"survival at {time}", shorter(time), survival(time))


@invariant("KM-1", of=KM, precondition="an event")
def fewer_events(ask: Asker, input: Input) -> None:
    """Changing an event to a censoring never lowers S."""
    events = list(input.data["event"])
    require(any(events))
    events[events.index(1)] = 0
    survival, spared = ask.curve(input), ask.curve(input.with_data(event=events))
    for time in exits(input):
        in_order(f"survival ≤ that with one event less, at {time}", survival(time), spared(time))


@invariant("KM-1", of=KM, slices=NO_ENTRY, precondition="no entry")
def between_the_extremes(ask: Asker, input: Input) -> None:
    """S lies between "the censored fail at once" and "the censored never fail"."""
    survival, total = ask.curve(input), sum(input.weights())
    for time in exits(input):
        failed = sum(
            subject.weight
            for subject in subjects_of(input)
            if subject.event and subject.time <= time
        )
        bounds = weight_after(input, time) / total, survival(time), 1 - failed / total
        in_order(f"all fail ≤ survival ≤ none fails, at {time}", *bounds)


@invariant("KM-1", of=KM, slices=NO_ENTRY, precondition="no entry")
def ends_at_zero(ask: Asker, input: Input) -> None:
    """S ends at 0 exactly when everyone at the largest time has the event."""
    last = exits(input)[-1]
    final = ask.curve(input)(last)
    if weight_of(input, lambda subject: subject.time == last and not subject.event):
        in_order(f"0 < survival at {last}", 2e-9, final)
    else:
        equal(f"survival at {last}", final, 0)
