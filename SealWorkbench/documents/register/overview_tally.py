"""The sums and the short lists of a register's overview, gathered one result at a time."""

import heapq
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from SealWorkbench.core.plant.criticality import HIGH, LOW, MEDIUM
from SealWorkbench.core.result import ERROR, FAIL, PASS, WARN, Result
from SealWorkbench.core.text import Text
from SealWorkbench.evaluation.evaluate import fingerprint
from SealWorkbench.evaluation.plant import LEAK
from SealWorkbench.inputs.register.plant import PLANT_FIGURES

UNRATED = ""
WORST_LISTED, OTHERS_LISTED = 100, 25
_GRAVITY = {FAIL: 3, ERROR: 3, WARN: 1, PASS: 0}
_LEAK_GRAVITY = 2
# A seal that nobody has rated may well be critical.
_URGENCY = {HIGH: 3, UNRATED: 2, MEDIUM: 1, LOW: 0}
_SUMMED = ("yearly_cost", "emission_rate", "leaking", "criticality_assumed")


class Standing(NamedTuple):
    """All that the overview needs of a seal. `values` are the plant's alone."""

    tag: str
    status: str
    values: Mapping[str, Any]
    finding: Text | None
    fingerprint: str


def standing_of(result: Result) -> Standing:
    """A result's standing."""
    values = {name: result.values[name] for name in PLANT_FIGURES if name in result.values}
    stamp, status = fingerprint({"": (result.tag, result.fingerprint), **values}), result.status
    return Standing(result.tag, status, values, None if status == PASS else _finding(result), stamp)


class Shortlist:
    """The seals with the highest ranks, in the register's order where ranks are equal."""

    def __init__(self, length: int) -> None:
        self.offered = 0
        self._length = length
        self._heap: list[tuple[tuple[float, ...], int, Standing]] = []

    def offer(self, rank: tuple[float, ...], seal: Standing) -> None:
        """Keep a seal for as long as it ranks among the first."""
        self.offered += 1
        if len(self._heap) < self._length:
            heapq.heappush(self._heap, (rank, -self.offered, seal))
        elif rank > self._heap[0][0]:
            heapq.heapreplace(self._heap, (rank, -self.offered, seal))

    @property
    def seals(self) -> list[Standing]:
        """The highest first."""
        return [seal for _, _, seal in sorted(self._heap, reverse=True)]


@dataclass
class Sums:
    """Some seals' statuses, and for each summed value its total and how many seals gave it."""

    statuses: Counter[str] = field(default_factory=Counter)
    given: Counter[str] = field(default_factory=Counter)
    totals: dict[str, float] = field(default_factory=dict)

    def add(self, status: str, values: Mapping[str, Any]) -> None:
        """Count one seal."""
        self.statuses[status] += 1
        for name in _SUMMED:
            if name in values:
                self.given[name] += 1
                self.totals[name] = self.totals.get(name, 0) + values[name]

    @property
    def unsound(self) -> int:
        """How many fail or could not be checked."""
        return self.statuses[FAIL] + self.statuses[ERROR]


class Tally:
    """Everything that the overview shows. It holds no result."""

    def __init__(self) -> None:
        self.fingerprint = ""
        self.whole = Sums()
        self.classes = {name: Sums() for name in (HIGH, MEDIUM, LOW, UNRATED)}
        self.areas: dict[str, Sums] = {}
        self.cells: Counter[tuple[int, int]] = Counter()
        self.placed: dict[tuple[int, int], str] = {}
        self.worst = Shortlist(WORST_LISTED)
        self.costly, self.changes, self.emitting = (Shortlist(OTHERS_LISTED) for _ in range(3))

    def add(self, seal: Standing) -> None:
        """Count a seal, and list it where it stands out."""
        status, values = seal.status, seal.values
        self.fingerprint = fingerprint({"": self.fingerprint + seal.fingerprint})
        criticality = values["criticality"].name if "criticality" in values else UNRATED
        if (area := values.get("area", "")) not in self.areas:
            self.areas[area] = Sums()
        for sums in (self.whole, self.classes[criticality], self.areas[area]):
            sums.add(status, values)
        if criticality:
            cell = values["operational_index"], values["safety_index"]
            self.cells[cell] += 1
            self.placed[cell] = criticality
        self._list(seal, criticality)

    def _list(self, seal: Standing, criticality: str) -> None:
        status, values = seal.status, seal.values
        cost, emission = values.get("yearly_cost", 0), values.get("emission_rate", 0)
        if gravity := max(_GRAVITY[status], _LEAK_GRAVITY * values.get("leaking", False)):
            self.worst.offer((gravity, _URGENCY[criticality], cost, emission), seal)
        if cost:
            self.costly.offer((cost,), seal)
        if "yearly_saving" in values:
            self.changes.offer((-values.get("payback", float("inf")),), seal)
        if "emission_rate" in values or "tightness" in values:
            self.emitting.offer((values.get("leaking", False), emission, -values.get("tightness", 0)), seal)


def _finding(result: Result) -> Text | None:
    """The gravest message. A leak comes before other warnings."""
    leaks = [check.message for check in result.checks if check.rule is LEAK and check.message]
    return next(iter((*result.remarks(ERROR, FAIL), *leaks, *result.remarks(WARN))), None)
