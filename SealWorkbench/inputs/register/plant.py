"""What a register may say of a seal's place in the plant, whatever its kind."""

import re
from dataclasses import dataclass

from SealWorkbench.core.plant.emissions import LEAK_THRESHOLD
from SealWorkbench.core.result import Figure
from SealWorkbench.inputs.declaration import TEXT, Count, Input, Number, grouped


@dataclass(frozen=True)
class InOneUnit(Number):
    """A number whose input names its unit. The unit may be repeated after it."""

    unit_pattern: str = ""

    def read(self, text: str) -> float:
        """The number."""
        return super().read(
            text if text[-1:].isdigit() else re.sub(rf"(?i)(?<=\d)\s*(?:{self.unit_pattern})$", "", text)
        )


_INDEX, _NFPA = Count("", 1, 5), Count("", 0, 4)
_MONEY, _FREQUENCY = Number("", 0, 1e15), Number("", 0, 1e4)
_PPM = InOneUnit("", 0, 1e6, "ppmv?")

NFPA_INPUTS = (
    Input("nfpa_health", _NFPA, "The NFPA 704 health figure, 0 to 4; blank takes the fluid's.", title="NFPA health"),
    Input("nfpa_fire", _NFPA, "The NFPA 704 fire figure, 0 to 4; blank takes the fluid's.", title="NFPA fire"),
    Input(
        "nfpa_reactivity",
        _NFPA,
        "The NFPA 704 reactivity figure, 0 to 4; blank takes the fluid's.",
        title="NFPA reactivity",
    ),
)
CRITICALITY_INPUTS = (
    Input("operational_index", _INDEX, "What a failure does to production, from 1 (nothing) to 5 (the plant stops)."),
    Input("protection_index", _INDEX, "How far the equipment protects people or the environment, from 1 to 5."),
    *NFPA_INPUTS,
)
COST_INPUTS = (
    Input("failures_per_year", _FREQUENCY, "How often the seal fails in a year."),
    Input("failure_cost", _MONEY, "The whole cost of one failure, with no currency; blank adds up its parts."),
    Input("parts_cost", _MONEY, "The spare parts for one failure."),
    Input("downtime_hours", InOneUnit("", 0, 1e5, "h|hours?|horas?"), "The hours of production lost in one failure."),
    Input("hourly_cost", _MONEY, "The cost of one hour of lost production."),
    Input("other_cost", _MONEY, "Labour, lost product and all else in one failure."),
    Input("change_cost", _MONEY, "What a proposed change costs, once."),
    Input("failures_after_change", _FREQUENCY, "The failures expected in a year after the change."),
)
EMISSION_INPUTS = (
    Input(
        "screening",
        _PPM,
        "The highest reading at the seal less the background, in ppm (EPA Method 21).",
        title="Screening reading (ppm)",
    ),
    Input(
        "leak_threshold",
        _PPM,
        "A reading above this, in ppm, is a leak.",
        f"{LEAK_THRESHOLD:g}",
        title="Leak threshold (ppm)",
    ),
)
TIGHTNESS_INPUTS = (
    Input(
        "measured_leak_mg_s",
        InOneUnit("", 1e-12, 1e9, "mg/s"),
        "The whole gasket's leak at the seal's pressure, in mg/s, for the tightness parameter.",
        title="Measured leak (mg/s)",
    ),
    Input("tightness_exponent", Number("", 0.5, 1.2), "0.5 for a gas, up to 1.2 for a liquid.", "0.5"),
)
PLANT_INPUTS = grouped(
    "Plant",
    Input("area", TEXT, "The part of the plant, by which a work pack can be filtered."),
    Input("equipment", TEXT, "The valve, tank or machine that the seal belongs to."),
    *CRITICALITY_INPUTS,
    *COST_INPUTS,
    *EMISSION_INPUTS,
    *TIGHTNESS_INPUTS,
)
PLANT_OUTPUTS = (
    Figure("criticality"),
    Figure("criticality_assumed"),
    Figure("safety_index"),
    Figure("yearly_cost"),
    Figure("yearly_saving"),
    Figure("payback", title="Payback (years)"),
    Figure("emission_rate", title="Emission rate (g/h)"),
    Figure("leaking"),
    Figure("tightness", title="Tightness parameter"),
)
PLANT_FIGURES = {figure.name: figure for figure in (*(each.figure for each in PLANT_INPUTS), *PLANT_OUTPUTS)}
