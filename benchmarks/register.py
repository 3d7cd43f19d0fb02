"""Time and peak memory of `sealwb check --out` on registers of varied seals, each run in a process of its own."""

import csv
import os
import random
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable, Iterator
from pathlib import Path

from benchmarks.timing import PROJECT, Line, Timing, timed_child

BUDGET_SECONDS, BUDGET_MB, BUDGET_ROWS = 15, 300, 10_000
_SAMPLE_SECONDS = 0.2
COLUMNS = (
    "tag,kind,area,flange,fluid,pressure,temperature,gasket,bolt_size,layers,load_max,motion,shaft_diameter,"
    "bore_diameter,box_depth,speed,arrangement,groove_inner_diameter,groove_outer_diameter,groove_depth,"
    "operational_index,failures_per_year,failure_cost,screening,remarks"
)
SIZES = ("1/2", "3/4", "1", "1 1/2", "2", "3", "4", "6", "8", "10", "12", "16", "20", "24")
FLUIDS = ("water", "steam", "air", "black liquor", "mineral oil", "ammonia", "nitrogen")


def seal(number: int, dice: random.Random) -> dict[str, object]:
    """Seven in ten are flanges, half of them with the gasket left to be chosen. No two have the same duty."""
    duty = {
        "fluid": dice.choice(FLUIDS),
        "pressure": f"{dice.uniform(1, 15):.2f} bar",
        "temperature": f"{dice.uniform(10, 180):.1f} °C",
    }
    size = dice.randrange(30, 120, 5)
    kinds: list[dict[str, object]] = [
        {
            "kind": "flange_joint",
            "flange": f"NPS {dice.choice(SIZES)} class {dice.choice((150, 300, 600))}",
            "gasket": dice.choice(("", "", "fibre", "spiral_wound")),
            **duty,
        },
        {
            "kind": "packed_gland",
            "motion": "rotating",
            "shaft_diameter": f"{size} mm",
            "bore_diameter": f"{size + 20} mm",
            "box_depth": "60 mm",
            "speed": f"{dice.randrange(100, 1500)} rpm",
            **duty,
        },
        {
            "kind": "oring_seal",
            "arrangement": "face",
            "groove_inner_diameter": f"{size} mm",
            "groove_outer_diameter": f"{size + 9.4} mm",
            "groove_depth": "2.7 mm",
            **duty,
        },
        {
            "kind": "bolted_joint",
            "bolt_size": dice.choice(("M10", "M12", "M16", "M20")),
            "layers": "20 mm steel; 15 mm steel",
            "load_max": f"{dice.uniform(1, 12):.2f} kN",
        },
    ]
    return dice.choices(kinds, (7, 1, 1, 1))[0] | {
        "tag": f"S-{number}",
        "area": f"Unit {number // 100}",
        "operational_index": dice.randint(1, 5),
        "failures_per_year": round(dice.random(), 2),
        "failure_cost": dice.randrange(100, 20_000),
        "screening": dice.randrange(600),
        "remarks": f"Walked down in week {dice.randint(1, 52)}",
    }


def rows(count: int) -> Iterator[list[object]]:
    """The header and the seals, the same on every run."""
    dice, names = random.Random(1), COLUMNS.split(",")
    yield [*names]
    for number in range(count):
        yield list(map(seal(number, dice).get, names))


def measure(register: Path, out: Path, processors: int | None = None) -> tuple[Timing, float]:
    """The time, and the peak memory in MB of the command and its workers together."""
    command = [sys.executable, "-m", "SealWorkbench", "check", str(register), "--out", str(out)]
    allowed = ",".join(map(str, sorted(os.sched_getaffinity(0))[:processors]))
    log, peak = register.with_suffix(".log"), 0.0

    def run() -> None:
        nonlocal peak
        with log.open("w") as printed:
            child = subprocess.Popen(["taskset", "-c", allowed, *command], cwd=PROJECT, stdout=printed, stderr=printed)
        while child.poll() is None:
            peak = max(peak, _megabytes(child.pid))
            time.sleep(_SAMPLE_SECONDS)

    timing = timed_child(run)
    if not (out / "results.xlsx").is_file():
        sys.exit(log.read_text())
    return timing, peak


def _megabytes(pid: int) -> float:
    """The memory of a process and its children, with the pages that they share counted once."""
    try:
        own = re.findall(r"^Pss: +(\d+)", Path(f"/proc/{pid}/smaps_rollup").read_text(), re.MULTILINE)
        children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
    except OSError:  # it has just ended
        return 0.0
    return sum(map(int, own)) * 1024 / 1e6 + sum(map(_megabytes, map(int, children)))


def lines(counts: Iterable[int]) -> Iterator[Line]:
    """A line for each size, whose budgets grow in step with the rows."""
    for count in counts:
        with tempfile.TemporaryDirectory() as folder:
            register = Path(folder, "plant.csv")
            with register.open("w", encoding="utf-8", newline="") as file:
                csv.writer(file).writerows(rows(count))
            yield _line(
                f"A register of {count:,} rows, with its documents", count, *measure(register, Path(folder, "a"))
            )
            if count == BUDGET_ROWS:
                yield _line("… on one processor", 0, *measure(register, Path(folder, "b"), 1))


def _line(work: str, rows_budgeted: int, timing: Timing, peak: float) -> Line:
    if rows_budgeted < BUDGET_ROWS:  # starting up outweighs the rows, so the budget does not scale down
        return Line(work, timing, None, f"peak memory: {peak:.0f} MB")
    seconds, memory = (budget * rows_budgeted / BUDGET_ROWS for budget in (BUDGET_SECONDS, BUDGET_MB))
    return Line(work, timing, seconds, f"peak memory: {peak:.0f} MB of {memory:,.0f} MB", peak <= memory)
