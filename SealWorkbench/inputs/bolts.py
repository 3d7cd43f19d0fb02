"""The inputs of a bolt and its tightening, which flanges, bolted joints and glands share."""

from SealWorkbench.catalog.bolts import (
    ENDURANCE_SHARE,
    GRADES,
    HOT_GRADES,
    PROOF_SHARE,
    Grade,
    grade_names,
    grade_of,
    hardware_of,
    rule_allowable,
    steel_at,
    thread_names,
)
from SealWorkbench.catalog.grade_names import grade_and_nut
from SealWorkbench.catalog.names import fold, quoted
from SealWorkbench.catalog.sources import source_of
from SealWorkbench.core.bolts import NUT_FACTORS, BoltSteel, Fastener, Hexagon, Thread, Washer
from SealWorkbench.core.errors import InputError
from SealWorkbench.core.result import WARN, Check, Figure, Rule, figures
from SealWorkbench.core.text import Joined, Term, Text
from SealWorkbench.core.tightening import (
    ALTERNATIVE_3,
    FEWEST_FOR_ALTERNATIVE_3,
    LEGACY,
    PATTERNS,
    Method,
    Point,
    is_round,
)
from SealWorkbench.inputs.declaration import (
    LENGTH,
    MODULUS,
    STRESS,
    YES_NO,
    Choice,
    Count,
    Input,
    Name,
    Number,
    Reader,
    Several,
)
from SealWorkbench.inputs.form import Form
from SealWorkbench.inputs.numbers import Unreadable, split_number

MOST_BOLTS = 1000
HOLE_COUNT = Rule("bolt_count", Text("Bolts in the holes"), "")
NUT_GRADE = Rule("nut_grade", Text("Grade of the nuts"), "")


class _Lubricant(Choice):
    """One whose nut factor is known, or any product's name, which then needs a typed one."""

    def read(self, text: str) -> str:
        return text if text in self.options else self.spellings.get(fold(text), text)


class _Passes(Reader):
    """Shares of the torque, such as `30/70/100`."""

    def read(self, text: str) -> tuple[float, ...]:
        shares = []
        for item in Several(Reader()).read(text.replace("/", ";").replace(", ", ";")):
            share, rest = split_number(item)
            shares.append(share if rest in ("", "%") else 0.0)
        if len(shares) > 8 or shares != sorted(shares) or shares[0] <= 10 or shares[-1] != 100:
            raise Unreadable(Text("Give up to 8 rising percentages above 10 that end in 100, such as 30/70/100."))
        return tuple(shares)


BOLT_SIZE = Input("bolt_size", Name(thread_names), 'Such as M16, M27x2, 5/8" or 1/2-20 UNF.')
BOLT_COUNT = Input("bolt_count", Count("", 2, MOST_BOLTS), "The number of bolts.")
BOLT_CIRCLE = Input("bolt_circle", LENGTH, "The diameter of the bolt circle.")
BOLT_HOLE = Input("bolt_hole", LENGTH, "The diameter of the bolt holes.")
BOLT_LENGTH = Input("bolt_length", LENGTH, "Under the head, or the whole stud. Blank takes the next stock length.")
BOLT_MATERIAL = Input("bolt_material", Name(grade_names), "Such as A193 B7, 8.8, A4-70 or SAE 5.")
FASTENING = Input(
    "fastening",
    Choice(
        ("stud", "through", "tapped"), bolt="through", nut="through", screw="tapped", cap_screw="tapped", studs="stud"
    ),
    "A stud with two nuts, a bolt through to a nut, or a screw into a tapped hole.",
)
WASHERS = Input("washers", YES_NO, "Whether there is a hardened washer under each nut and head.", "no")
BOLT_STRENGTHS = (
    Input("bolt_proof", STRESS, "The bolts' proof stress."),
    Input("bolt_yield", STRESS, "The bolts' yield strength at ambient temperature."),
    Input("bolt_tensile", STRESS, "The bolts' tensile strength."),
    Input("bolt_endurance", STRESS, "The bolts' endurance strength, with the thread's notch in it."),
    Input("bolt_modulus", MODULUS, "The bolts' modulus of elasticity."),
)
LUBRICANT = Input(
    "lubricant",
    _Lubricant(
        NUT_FACTORS,
        mos2="molybdenum_paste",
        molybdenum_disulphide="molybdenum_paste",
        molybdenum_disulfide="molybdenum_paste",
        ptfe_coated="ptfe_coating",
        aceite="lubricated",
        oiled="lubricated",
        unlubricated="dry",
        ninguno="dry",
        moly="molybdenum_paste",
        moly_paste="molybdenum_paste",
        ptfe="ptfe_coating",
        oil="lubricated",
        none="dry",
    ),
    "What is on the threads and under the nuts. It sets the nut factor. Any other product needs nut_factor too.",
    "lubricated",
)
NUT_FACTOR = Input("nut_factor", Number("", 0.03, 0.6), "K in T = K·F·d, from the lubricant's data or a test.")
PASSES = Input("passes", _Passes(), "The share of the torque in each crossing pass, in per cent.", "30/70/100")
TIGHTENING_PATTERN = Input(
    "tightening_pattern",
    Choice(PATTERNS, alternative=ALTERNATIVE_3, pattern_3=ALTERNATIVE_3, star=LEGACY, cross=LEGACY),
    "Legacy crosses over every bolt. Alternative 3, from 12 bolts on a circle, crosses over only 4 or 8.",
    LEGACY,
)
TOOL_COUNT = Input("tool_count", Count("", 1, 4), "How many wrenches or tensioners work at once: 1, 2 or 4.", "1")
TORQUE_FIGURES = (
    Figure("torque", "torque"),
    Figure("torque_min", "torque", "Lowest torque"),
    Figure("torque_max", "torque", "Highest torque"),
    Figure("sequence"),
)
SAFETY_FIGURES = (
    *figures("stiffness", "bolt_stiffness member_stiffness"),
    Figure("joint_constant"),
    Figure("bolt_load", "force"),
    Figure("factor_separation", "factor", "Factor against separation"),
    Figure("factor_yield", "factor", "Factor against yield"),
    Figure("factor_goodman", "factor", "Fatigue factor, Goodman"),
    Figure("factor_soderberg", "factor", "Fatigue factor, Soderberg"),
    Figure("factor_gerber", "factor", "Fatigue factor, Gerber"),
    Figure("factor_elliptic", "factor", "Fatigue factor, ASME elliptic"),
    Figure("stress_initial", "stress", "Preload stress"),
    Figure("stress_mean", "stress", "Mean stress"),
    Figure("stress_amplitude", "stress"),
)
FASTENER_FIGURES = (
    *(Figure(name, "length") for name in ("bolt_diameter", "bolt_pitch", "grip", "wrench_size", "nut_height")),
    *(Figure(name, "length") for name in ("head_across_flats", "head_height", "washer_thickness", "washer_diameter")),
    Figure("bolt_source"),
)


def resolve_grade(form: Form, thread: Thread, default: str) -> Grade:
    """The bolts' grade, with a warning if it is named with a nut that is not its own."""
    name, nut = form.catalog.remembered(grade_and_nut, form.get("bolt_material", default=default))
    grade = grade_of(form.catalog, name, thread)
    if nut and all(check.rule is not NUT_GRADE for check in form.work.checks):
        other = Text(
            "The figures and the parts list are for {grade} with {own} nuts. Confirm that “{nut}” is as strong.",
            grade=grade.name,
            own=grade.nut,
            nut=quoted(nut),
        )
        form.work.checks.append(Check(NUT_GRADE, WARN, other))
    return grade


def resolve_steel(form: Form, thread: Thread, temperature: float, default: str) -> BoltSteel:
    """The bolts' grade, with any typed strengths in place of its own."""
    grade = resolve_grade(form, thread, default)
    form.show_as("bolt_material", grade.name)
    steel, verified = form.catalog.remembered(steel_at, grade, thread, temperature)
    form.work.put(bolt_source=form.catalog.remembered(source_of, grade.name, GRADES, HOT_GRADES))
    if not verified:
        form.work.note_unverified(Text("The strength of {grade} at temperature is unverified.", grade=grade.name))
    tensile = form.get("bolt_tensile", catalog=steel.tensile)
    yield_strength = form.get("bolt_yield", catalog=steel.yield_strength)
    for name in ("bolt_yield", "bolt_proof", "bolt_endurance"):
        form.require_at_most(name, "bolt_tensile")
    if (tensile, yield_strength) != (steel.tensile, steel.yield_strength):
        steel = _restated(steel, tensile, yield_strength)
        if not form.has("bolt_material"):
            steel = steel._replace(proof=PROOF_SHARE * yield_strength, endurance=ENDURANCE_SHARE * tensile)
    modulus = form.get("bolt_modulus", catalog=steel.modulus)
    return steel._replace(
        proof=form.get("bolt_proof", catalog=steel.proof),
        endurance=form.get("bolt_endurance", catalog=steel.endurance),
        modulus=modulus,
        hot_modulus=steel.hot_modulus * modulus / steel.modulus,
    )


def _restated(steel: BoltSteel, tensile: float, yield_strength: float) -> BoltSteel:
    """A grade whose strengths were typed: what follows from them is scaled to suit."""
    share = yield_strength / steel.yield_strength
    allowed = min(1.0, rule_allowable(tensile, yield_strength) / rule_allowable(steel.tensile, steel.yield_strength))
    return steel._replace(
        tensile=tensile,
        yield_strength=yield_strength,
        proof=steel.proof * share,
        endurance=steel.endurance * min(1.0, tensile / steel.tensile),
        allowable=steel.allowable * allowed,
        hot_allowable=steel.hot_allowable and steel.hot_allowable * allowed,
        hot_yield=steel.hot_yield and steel.hot_yield * share,
    )


def resolve_fastener(
    form: Form, thread: Thread, steel: BoltSteel, fastening: str, head_part: str = "hex_head"
) -> Fastener:
    """A bolt with its nut, head and washers, whose sizes are written down."""
    hardware = hardware_of(form.catalog, thread)
    nut = hardware.get("nut")
    head = hardware.get(head_part) if fastening != "stud" else nut
    washer = hardware.get("washer") if form.get("washers") == "yes" else None
    if not (isinstance(nut, Hexagon) and isinstance(head, Hexagon)):
        raise InputError(
            "bolt_size", Text("The catalogue has no nut or head for {size}. Choose another.", size=thread.size)
        )
    if form.get("washers") == "yes" and not isinstance(washer, Washer):
        raise InputError("washers", Text("The catalogue has no washer for {size}.", size=thread.size))
    fastener = Fastener(thread, steel, fastening, nut, head, washer if isinstance(washer, Washer) else None)
    form.show_as("bolt_size", thread.name)
    form.work.put(bolt_diameter=thread.diameter, bolt_pitch=thread.pitch)
    form.work.put(wrench_size=(nut if fastener.nut_count else head).across_flats, nut_height=nut.height)
    if fastening != "stud":
        form.work.put(head_across_flats=head.across_flats, head_height=head.height)
    if fastener.washer:
        form.work.put(washer_thickness=fastener.washer.thickness, washer_diameter=fastener.washer.outer_diameter)
    return fastener


def require_fit(thread: Thread, hole: float | None, fastening: str) -> None:
    """Refuse a bolt that is too large for its hole. A tapped hole may be drawn at the thread's root."""
    if hole is not None and hole < (thread.root_diameter if fastening == "tapped" else thread.diameter):
        raise InputError("bolt_size", Text("{size} does not fit holes of {hole:length}.", size=thread.name, hole=hole))


def check_hole_count(form: Form, count: int) -> None:
    """Warn of a typed number of bolts that is not the model's."""
    if (drilled := form.measured.get("bolt_count", count)) != count:
        differs = Text("bolt_count is {count}, but the model has {drilled} holes.", count=count, drilled=drilled)
        form.work.checks.append(Check(HOLE_COUNT, WARN, differs))


def resolve_method(form: Form, positions: tuple[Point, ...]) -> Method:
    """The pattern and the number of tools, if they suit these bolts."""
    method, count = Method(form.get("tightening_pattern"), form.get("tool_count")), len(positions)
    fitting = [tools for tools in (1, 2, 4) if count % tools == 0]
    if method.tools not in fitting:
        uneven = Text(
            "It must be 1, 2 or 4, and divide the number of bolts, {count}. Choose from: {fitting}.",
            count=count,
            fitting=fitting,
        )
        raise InputError("tool_count", uneven)
    if method.pattern == ALTERNATIVE_3 and (count < FEWEST_FOR_ALTERNATIVE_3 or not is_round(positions)):
        unsuited = Text(
            "Pattern 3 needs {fewest} or more bolts on one circle. Use legacy.", fewest=FEWEST_FOR_ALTERNATIVE_3
        )
        raise InputError("tightening_pattern", unsuited)
    return method


def resolve_nut_factor(form: Form) -> float:
    """K as typed, or that of the lubricant."""
    if form.has("nut_factor") and not form.has("lubricant"):
        return float(form.get("nut_factor"))
    lubricant = form.get("lubricant")
    if lubricant in NUT_FACTORS:
        return float(form.get("nut_factor", default=NUT_FACTORS[lubricant]))
    if not form.has("nut_factor"):
        known = Joined(Text("{name} (K = {k})", name=Term(name), k=k) for name, k in NUT_FACTORS.items())
        reason = Text(
            "The nut factor of “{text}” is not known. Type nut_factor too, from its maker's data or a test, or use one"
            " of: {known}.",
            text=quoted(lubricant),
            known=known,
        )
        raise InputError("lubricant", reason)
    form.show_as("lubricant", lubricant)
    return float(form.get("nut_factor"))
