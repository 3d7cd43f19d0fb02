"""Adds a seal's priorities to its result: criticality, the cost of its failures and its emissions."""

from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache
from typing import TYPE_CHECKING, Any

from SealWorkbench.catalog.criticality import CRITICALITY, matrix_of
from SealWorkbench.catalog.fluids import medium_of
from SealWorkbench.catalog.library import Catalog, Library
from SealWorkbench.core.curve import AMBIENT
from SealWorkbench.core.errors import InputError
from SealWorkbench.core.media import Medium
from SealWorkbench.core.plant import costs, emissions
from SealWorkbench.core.plant.criticality import INDICES, safety_index, worst_placing
from SealWorkbench.core.result import PASS, WARN, Check, Figure, Result, Rule
from SealWorkbench.core.text import Term, Text
from SealWorkbench.inputs.common import FLUID, HAZARDS
from SealWorkbench.inputs.form import default_of
from SealWorkbench.inputs.kinds import KINDS
from SealWorkbench.inputs.numbers import Unreadable
from SealWorkbench.inputs.register import plant

if TYPE_CHECKING:
    from SealWorkbench.inputs.register.reading import Entry

LEAK = Rule("fugitive_emission", Text("Fugitive emission"), "EPA Method 21")
DECLARED = {declared.name: declared for declared in plant.PLANT_INPUTS}
_CRITICALITY, _COSTS, _EMISSIONS, _TIGHTNESS = (
    frozenset(declared.name for declared in group)
    for group in (plant.CRITICALITY_INPUTS, plant.COST_INPUTS, plant.EMISSION_INPUTS, plant.TIGHTNESS_INPUTS)
)
_COST_PARTS = ("parts_cost", "downtime_hours", "hourly_cost", "other_cost")


@dataclass
class _Findings:
    """The plant's inputs that could be read, the names of those that could not, and what follows from them."""

    unread: set[str]
    values: dict[str, Any] = field(default_factory=dict)
    errors: list[Text] = field(default_factory=list)
    checks: list[Check] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)

    def read(self, name: str, typed: object) -> None:
        """Take one input, or record why not."""
        try:
            if (value := DECLARED[name].read(typed)) is not None:
                self.values[name] = value
        except Unreadable as error:
            self.unread.add(name)
            self.errors.append(InputError(name, error.reason).text)

    def get(self, name: str) -> Any:
        """An input that has a default."""
        return self.values.setdefault(name, default_of(DECLARED[name].reader, DECLARED[name].default))

    def lacks(self, figure: str, *names: str) -> bool:
        """Whether a figure cannot be had, in which case a note says what it needs."""
        if missing := ", ".join(name for name in names if name not in self.values):
            label = plant.PLANT_FIGURES[figure].label
            self.notes.append(Text("{figure}: not calculated without {names}.", figure=label, names=missing))
        return bool(missing)


def with_priorities(entry: "Entry", result: Result, library: Library) -> Result:
    """A row's result with what its plant columns give."""
    return with_plant(entry.typed, result, library, [error.name for error in entry.errors])


def with_plant(typed: Mapping[str, object], result: Result, library: Library, unread: Collection[str] = ()) -> Result:
    """A result with what the plant's inputs among `typed` give. `unread` ones have been reported already."""
    if DECLARED.keys().isdisjoint(typed):
        return result
    found = _Findings(set(unread))
    for name in filter(DECLARED.__contains__, typed):
        found.read(name, typed[name])
    if not (_CRITICALITY.isdisjoint(found.values) and _CRITICALITY.isdisjoint(found.unread)):
        _rate(found, typed.get("fluid"), Catalog(library))
        found.notes += [each for each in library.problems.get(CRITICALITY.name, ()) if each not in result.notes]
    for names, work_out in ((_COSTS, _cost), (_EMISSIONS, _emission), (_TIGHTNESS, _tightness)):
        if not names.isdisjoint(found.values) and names.isdisjoint(found.unread):
            work_out(found, result)
    return result.changed(
        values={**result.values, **found.values},
        figures=_figures(result.kind) if result.figures else plant.PLANT_FIGURES,
        errors=(*result.errors, *found.errors),
        checks=(*result.checks, *found.checks),
        notes=(*result.notes, *found.notes),
    )


@cache
def _figures(kind: str) -> Mapping[str, Figure]:
    return KINDS[kind].figures | plant.PLANT_FIGURES


def _rate(found: _Findings, fluid: object, catalog: Catalog) -> None:
    """A plant has few fluids and few indices, so each combination is placed once."""
    try:
        fluids = FLUID.read(fluid) or ()
    except Unreadable:
        fluids = None
    indices = tuple(pair for pair in found.values.items() if pair[0] in _CRITICALITY)
    placed = catalog.remembered(_placed, fluids, indices, _CRITICALITY & found.unread)
    found.values |= placed.values
    found.notes += placed.notes


def _placed(
    catalog: Catalog, fluids: tuple[str, ...] | None, indices: tuple[tuple[str, int], ...], unread: frozenset[str]
) -> _Findings:
    found = _Findings(set(unread), dict(indices))
    _place(found, _media(fluids, catalog), catalog)
    return found


def _media(fluids: tuple[str, ...] | None, catalog: Catalog) -> list[Medium]:
    """The fluids, read afresh so that a row with a bad cell elsewhere keeps its hazards. None was unreadable."""
    with suppress(InputError):
        if fluids is not None:
            return [medium_of(catalog, name, AMBIENT) for name in fluids]
    return [Medium(Text(""), known=False, resistance={})]


def _place(found: _Findings, media: list[Medium], catalog: Catalog) -> None:
    values = found.values
    nfpa, missing = _nfpa(found, media)
    is_benign = all(medium.nfpa or (medium.known and medium.traits.isdisjoint(HAZARDS)) for medium in media)
    if missing and is_benign and "protection_index" in values:
        if media:
            found.notes.append(
                Text("The catalogue has no NFPA 704 figures and no hazard for the fluid: protection_index stands in.")
            )
        missing = []
    missing += [each.name for each in plant.CRITICALITY_INPUTS[1:] if each.name in found.unread - set(missing)]
    least = safety_index(values.get("protection_index", INDICES[0]), nfpa)
    safety = INDICES[least - 1 :] if missing else [least]
    operational = [values["operational_index"]] if "operational_index" in values else INDICES
    placing = worst_placing(catalog.remembered(matrix_of), operational, safety)
    assumed = ["operational_index"] * (len(operational) > 1) + missing * (len(safety) > 1)
    if assumed:
        found.notes.append(Text("The criticality assumes the worst for {names}.", names=", ".join(assumed)))
    values.update(
        operational_index=placing.operational,
        safety_index=placing.safety,
        criticality=Term(placing.criticality),
        criticality_assumed=bool(assumed),
    )


def _nfpa(found: _Findings, media: list[Medium]) -> tuple[list[int], list[str]]:
    """The figures that are known, each typed or else the fluids', and the inputs that are still open."""
    figures, missing = [], []
    for position, declared in enumerate(plant.NFPA_INPUTS):
        if declared.name in found.values:
            figures.append(found.values[declared.name])
            continue
        figures += [min(medium.nfpa[position], 4) for medium in media if medium.nfpa]
        if not (media and all(medium.nfpa for medium in media)):
            missing.append(declared.name)
    return figures, missing


def _cost(found: _Findings, result: Result) -> None:
    values = found.values
    if parts := [name for name in _COST_PARTS if name in values]:
        if "failure_cost" in values:
            found.notes.append(Text("failure_cost is given, so {names} is not added.", names=", ".join(parts)))
        elif ("downtime_hours" in values) != ("hourly_cost" in values) and values.get("downtime_hours") != 0:
            found.lacks("yearly_cost", "downtime_hours", "hourly_cost")
            return
        else:
            values["failure_cost"] = costs.failure_cost(*(values.get(name, 0.0) for name in _COST_PARTS))
    if found.lacks("yearly_cost", "failures_per_year", "failure_cost"):
        return
    values["yearly_cost"] = values["failures_per_year"] * values["failure_cost"]
    change = ("change_cost", "failures_after_change")
    if values.keys().isdisjoint(change) or found.lacks("payback", *change):
        return
    values["yearly_saving"] = values["yearly_cost"] - values["failures_after_change"] * values["failure_cost"]
    if (years := costs.payback(values["change_cost"], values["yearly_saving"])) is None:
        found.notes.append(Text("The change saves nothing, so it never pays back."))
    else:
        values["payback"] = years


def _emission(found: _Findings, result: Result) -> None:
    if found.lacks("emission_rate", "screening"):
        return
    reading, threshold = found.values["screening"], found.get("leak_threshold")
    found.values.update(emission_rate=emissions.emission_rate(reading), leaking=reading > threshold)
    message = Text(
        "It leaks: the reading of {reading} ppm is above {threshold} ppm. Repair it and screen it again.",
        reading=reading,
        threshold=threshold,
    )
    # A warning, since a failed seal is given no torque and the repair needs one.
    status = WARN if reading > threshold else PASS
    found.checks.append(Check(LEAK, status, message if status == WARN else None, reading, threshold))


def _tightness(found: _Findings, result: Result) -> None:
    if found.lacks("tightness", "measured_leak_mg_s"):
        return
    pressure, diameter = result.values.get("pressure", 0), result.values.get("gasket_outer_diameter")
    if pressure > 0 and diameter:
        leak, exponent = found.values["measured_leak_mg_s"], found.get("tightness_exponent")
        found.values["tightness"] = emissions.tightness(pressure, leak, diameter, exponent)
    else:
        found.notes.append(Text("The tightness parameter needs a round gasket under internal pressure."))
