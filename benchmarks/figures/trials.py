"""Make seeded trials, and choose at random how each is to be drawn.

    python benchmarks/figures/trials.py FOLDER [COUNT [SEED]]

Writes NAME.csv for each trial, and trials.json, which draw.R and draw_lifelines.py read.
"""

import csv
import json
import random
import sys
from pathlib import Path
from typing import Any

# Survminer and tern take a second or more for each figure, so they draw fewer.
PROGRAMS = ("base",) * 7 + ("lifelines",) * 6 + ("survminer",) * 4 + ("tern",) * 3
ARMS = (
    ("Drug", "Placebo", "Usual care"),
    ("Active", "Control", "Sham"),
    ("High dose", "Low dose", "Placebo"),
    ("Arm A", "Arm B", "Arm C"),
    ("Maplecept 10 mg", "Maplecept 20 mg", "Standard"),
)
# The unit, the length of the study, the distance between ticks, and the decimals of a time.
CLOCKS = (
    ("Months", 36, 6, 2),
    ("Months", 24, 3, 1),
    ("Months", 60, 12, 0),
    ("Days", 700, 100, 0),
    ("Weeks", 52, 13, 0),
    ("Years", 5, 1, 3),
)
SIZES = (12, 20, 30, 30, 60, 60, 100, 100, 150, 300, 300, 1000)
SWITCHES = {
    "marks": 0.7,
    "limits": 0.4,
    "strip": 0.9,
    "black": 0.25,
    "rising": 0.2,
    "percent": 0.3,
    "results": 0.6,
    "grid": 0.3,
    "cut_short": 0.15,
    "svg": 0.35,
}


def trial(name: str, program: str, folder: Path) -> dict[str, Any]:
    """Write one trial's patients, and return how its figure is to look."""
    chance = random.Random(name)
    unit, length, tick, decimals = chance.choice(CLOCKS)
    arms = chance.choice(ARMS)[: chance.choice((1, 2, 2, 2, 2, 2, 3))]
    size, rate = chance.choice(SIZES), chance.uniform(0.5, 2.5) / length
    with (folder / f"{name}.csv").open("w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["time", "event", "arm"])
        for position, arm in enumerate(arms):
            hazard = rate * chance.uniform(1.1, 1.6) ** position
            for _ in range(round(size * chance.uniform(0.9, 1.1))):
                event = chance.expovariate(hazard)
                censoring = min(chance.uniform(0.5, 1) * length, chance.expovariate(0.3 / length))
                time = max(round(min(event, censoring), decimals), 10**-decimals)
                writer.writerow([time, int(event <= censoring), arm])
    return {
        "name": name,
        "program": program,
        "arms": arms,
        "unit": unit,
        "length": length,
        "tick": tick,
        "width": chance.choice((5, 6, 7, 8, 10)) + 3 * (program == "tern"),
        "height": chance.choice((5, 6, 7)) + (program == "tern"),
        "variant": chance.randrange(12),
        **{switch: chance.random() < share for switch, share in SWITCHES.items()},
    }


def main(folder: str, count: str = "500", seed: str = "a") -> None:
    Path(folder).mkdir(parents=True, exist_ok=True)
    programs = (PROGRAMS[number % len(PROGRAMS)] for number in range(int(count)))
    trials = [
        trial(f"{program}-{seed}{number}", program, Path(folder))
        for number, program in enumerate(programs)
    ]
    (Path(folder) / "trials.json").write_text(json.dumps(trials))


if __name__ == "__main__":
    main(*sys.argv[1:])
