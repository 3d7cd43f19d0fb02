"""Whether a gasket grade stands the duty and suits the faces."""

from SealWorkbench.core.flange.gasket import SHEETS, Gasket
from SealWorkbench.core.flange.spec import Duty, FlangeSpec
from SealWorkbench.core.media import check_fluids, check_range, traits_of
from SealWorkbench.core.result import FAIL, PASS, WARN, Check, Rule
from SealWorkbench.core.text import Term, Text
from SealWorkbench.core.worksheet import Worksheet, lacking

_DATA = Text("gasket data")
FLUID = Rule("gasket_fluid", Text("Gasket resistance to the fluid"), _DATA)
PH = Rule("gasket_ph", Text("Gasket pH range"), _DATA)
TEMPERATURE = Rule("gasket_temperature", Text("Gasket temperature"), _DATA, "temperature")
PRESSURE = Rule("gasket_pressure", Text("Gasket pressure"), _DATA, "pressure")
TEST_PRESSURE = Rule("gasket_test_pressure", Text("Gasket pressure in the test"), _DATA, "pressure")
PRESSURE_TEMPERATURE = Rule("gasket_pressure_temperature", Text("Gasket P×T (bar·°C)"), _DATA)
FACING = Rule("gasket_facing", Text("Gasket for the facing"), _DATA)
FINISH = Rule("gasket_finish", Text("Face finish"), _DATA, "roughness")
HARDNESS = Rule("ring_hardness", Text("Ring softer than the flange (HB)"), "ASME B16.20")

_HOT_STEAM = 200.0
_RUBBER_PRESSURE, _RUBBER_TEMPERATURE = 1.0, 80.0
_SEMI_METALLIC = ("graphite", "spiral_wound", "camprofile", "jacketed", "solid_metal", "ring_joint")


def temperature_limit(gasket: Gasket, duty: Duty) -> float | None:
    """The highest temperature in this fluid: in steam, graphite lasts longer and fibre less long."""
    in_steam = gasket.temperature_max_steam or gasket.temperature_max
    limits = [in_steam if "steam" in medium.traits else gasket.temperature_max for medium in duty.media]
    return min((limit for limit in limits if limit is not None), default=gasket.temperature_max)


def check_grade(work: Worksheet, spec: FlangeSpec, gasket: Gasket) -> None:
    """Fluid, temperature, pressure, P×T, facing, finish and hardness."""
    duty, name = spec.duty, gasket.label
    work.checks.append(check_fluids(FLUID, name, gasket.resistance, duty.media))
    if duty.ph is not None and (gasket.ph[1] is not None or not duty.media):
        work.checks.append(check_range(PH, name, (duty.ph, duty.ph), gasket.ph))
    limits = (gasket.temperature_min, temperature_limit(gasket, duty))
    work.checks.append(check_range(TEMPERATURE, name, (duty.temperature_min, duty.temperature), limits))
    _check_pressure(work, duty, gasket)
    if spec.facing in gasket.facings:
        work.checks.append(Check(FACING, PASS))
    else:
        misfit = Text("{item} is not made for this facing ({facing}).", item=name, facing=Term(spec.facing))
        work.checks.append(Check(FACING, FAIL, misfit))
    if spec.finish is not None:
        cure = Text("Machine the faces to suit, or choose another gasket.")
        work.checks.append(check_range(FINISH, name, (spec.finish, spec.finish), gasket.finish, cure))
    if gasket.family == "ring_joint":
        work.checks.append(_check_hardness(spec, gasket))


def _check_pressure(work: Worksheet, duty: Duty, gasket: Gasket) -> None:
    pressure, stronger = duty.fluid_pressure, Text("Choose a metal-reinforced gasket.")
    if gasket.pressure_max:
        work.let(pf=pressure, pmax=gasket.pressure_max)
        work.at_most(PRESSURE, pressure, gasket.pressure_max, "pmax/pf", stronger)
        if duty.test_pressure:
            work.let(pt=duty.test_pressure)
            cure = Text("Ask the maker whether it may be tested above its service pressure.")
            work.at_most(TEST_PRESSURE, duty.test_pressure, gasket.pressure_max, "pmax/pt", cure, WARN)
    if gasket.pressure_temperature_max and duty.temperature > 0:
        work.let(pf=pressure, PTmax=gasket.pressure_temperature_max, Td=duty.temperature)
        product = 10 * pressure * duty.temperature
        work.at_most(PRESSURE_TEMPERATURE, product, gasket.pressure_temperature_max, "PTmax/(10·pf·Td)", stronger)


def _check_hardness(spec: FlangeSpec, gasket: Gasket) -> Check:
    known = [flange.hardness for flange in spec.flanges if flange.hardness]
    if len(known) < len(spec.flanges) or gasket.hardness is None:
        return lacking(HARDNESS, "flange_hardness" if gasket.hardness else "gasket_hardness")
    if gasket.hardness < min(known):
        return Check(HARDNESS, PASS, None, gasket.hardness, min(known))
    reason = Text(
        "{item}, at {ring} HB, would mark a groove of {flange} HB. Choose a softer ring.",
        item=gasket.label,
        ring=gasket.hardness,
        flange=min(known),
    )
    return Check(HARDNESS, FAIL, reason, gasket.hardness, min(known))


def unsuited(spec: FlangeSpec, traits: frozenset[str], gasket: Gasket) -> Text | None:
    """Why practice would not put a gasket on this duty, though no limit forbids it."""
    duty, family = spec.duty, gasket.family
    if not spec.sheets_suit and family in SHEETS:
        return Text("Pressure classes above 300 call for a metal-reinforced gasket.")
    if "strong_acid" in traits or ("oxidiser" in traits and "corrosive" in traits):
        if family == "ptfe" or "ptfe" in gasket.resistance:
            return None
        return Text("A strong acid or a corrosive oxidiser calls for PTFE.")
    if family not in _SEMI_METALLIC:
        if traits & {"toxic", "flammable"}:
            return Text("A toxic or flammable fluid calls for graphite or a semi-metallic gasket.")
        if duty.cyclic:
            return Text("Cyclic duty calls for graphite or a semi-metallic gasket.")
        if "steam" in traits and duty.temperature > _HOT_STEAM:
            return Text("Hot steam calls for graphite or a semi-metallic gasket.")
    if family == "rubber" and not _is_for_rubber(spec):
        return Text("Rubber is for mild, known duties on flat faces.")
    return None


def _is_for_rubber(spec: FlangeSpec) -> bool:
    duty = spec.duty
    is_mild = duty.fluid_pressure <= _RUBBER_PRESSURE and duty.temperature <= _RUBBER_TEMPERATURE
    is_known = bool(duty.media) and all(medium.known for medium in duty.media)
    return is_mild and is_known and spec.facing == "flat" and "steam" not in traits_of(duty.media)
