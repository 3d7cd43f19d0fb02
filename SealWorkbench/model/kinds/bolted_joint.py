"""A bolted joint in the model: the holes of one part lead to all that it clamps, and it shows its bolting."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from FreeCAD import DocumentObject, Vector

from SealWorkbench.catalog.library import Catalog
from SealWorkbench.core.result import Result
from SealWorkbench.core.text import Text
from SealWorkbench.inputs.bolted.drilled import tapped_size
from SealWorkbench.inputs.bolted.readers import LayerInput
from SealWorkbench.model import preferences
from SealWorkbench.model.faces.bolt_holes import BoltHoles, read_bolt_holes
from SealWorkbench.model.faces.plane import DIGITS, Frame, tidy
from SealWorkbench.model.faces.stack import Solid, Span, Stack, box_along, find_stack, flipped, spans_of
from SealWorkbench.model.faces.target import Target
from SealWorkbench.model.fasteners import fasteners
from SealWorkbench.model.kinds import Modelling
from SealWorkbench.model.materials import material_of
from SealWorkbench.model.parts import owner_of, solids_in
from SealWorkbench.model.solids import Piece

Values = Mapping[str, Any]
_SPOT_FACE = 0.25  # hole diameters: a shallower counterbore only levels the seat of a hexagon head


class Joint(NamedTuple):
    """The frame lies on the seat of the heads, with z towards them."""

    frame: Frame
    measured: dict[str, Any]


def surround(holes: BoltHoles, target: Target, known: Sequence[DocumentObject]) -> tuple[Joint, list[DocumentObject]]:
    """The joint, and the parts that it rests on. A part that was clamped stays so while it is hidden."""
    solids: dict[tuple[str, int, int], Solid] = {}
    spans: list[Span] = []
    reach, searched = (0.0, -holes.travel), None
    while reach != searched:  # each layer may lead to another
        for solid in solids_in(box_along(holes, *reach), target, known):
            if solids.setdefault((solid.part.Name, id(solid.faces), solid.body), solid) is solid:
                spans += spans_of(solid, holes.frame)
        stack = find_stack(holes, spans, list(solids.values()))
        searched, reach = reach, (max(reach[0], stack.spans[0].high), min(reach[1], stack.spans[-1].low))
    used = [*(span.solid for span in stack.spans), stack.misplaced, stack.blocking]
    others = [solid.part for solid in used if solid and solid.part is not owner_of(target)]
    return _joint(holes, stack), list(dict.fromkeys(others))


def _joint(holes: BoltHoles, stack: Stack) -> Joint:
    frame, points, spans = holes.frame, holes.holes, stack.spans
    turned = [span.flipped() for span in reversed(spans)]
    if _heads_are_below(holes, stack, turned):
        frame, spans = flipped(frame), turned
        points = tuple((x, -y) for x, y in (points[0], *points[:0:-1]))
    first, last, is_tapped = spans[0], spans[-1], _ends_tapped(spans)
    clear = spans[:-1] if is_tapped else spans
    found = {
        "holes": tidy(points),
        "layers": _layers(spans, is_tapped),
        "blind": bool(last.closed),
        "fastening": "tapped" if is_tapped else "through",
        "tapped_hole": last.diameter if is_tapped else None,
        "tapped_face": last.top - first.top if is_tapped else None,
        "clearance_hole": first.diameter if clear else None,
        "narrowest_hole": min((span.diameter for span in clear), default=None),
        "head": "socket_head" if clear and _is_counterbored(first) else None,
        "misplaced_part": stack.misplaced and stack.misplaced.part.Label,
        "blocking_part": stack.blocking and stack.blocking.part.Label,
        "uneven_stack": stack.is_uneven,
    }
    rounded = {
        name: round(v, DIGITS) + 0.0 if isinstance(v, float) else v for name, v in found.items() if v is not None
    }
    return Joint(frame.moved((0.0, 0.0), first.top), holes.measured() | rounded)


def _heads_are_below(holes: BoltHoles, stack: Stack, turned: list[Span]) -> bool:
    """Heads are away from a tapped part; else on a picked face's side, in a counterbore, or on the picked part."""

    def claim(spans: list[Span], is_picked_side: bool, picked: int) -> tuple[object, ...]:
        return bool(spans[-1].closed), _ends_tapped(spans), is_picked_side, _is_counterbored(spans[0]), -picked

    below = claim(turned, False, len(turned) - 1 - stack.picked)
    return below > claim(stack.spans, holes.is_face, stack.picked)


def _is_counterbored(span: Span) -> bool:
    return span.high - span.top > _SPOT_FACE * span.diameter


def _ends_tapped(spans: Sequence[Span]) -> bool:
    *clear, last = (round(span.diameter, DIGITS) for span in spans)
    if spans[-1].closed:
        return True
    return bool(Catalog(preferences.library()).remembered(tapped_size, last, min(clear, default=None)))


def _layers(spans: Sequence[Span], is_tapped: bool) -> tuple[LayerInput, ...]:
    """From seat to seat. The relief above a tapped thread counts with the layer before it."""
    levels = [spans[0].top, *(span.high for span in spans[1:]), spans[-1].bottom]
    if is_tapped:
        levels[-2] = spans[-1].top
    return tuple(
        LayerInput(round(top - bottom, DIGITS), *material_of(span.solid.part))
        for span, top, bottom in zip(spans, levels, levels[1:], strict=False)
    )


def pieces(result: Result, measured: Values) -> list[Piece]:
    """The bolts, nuts and washers. Screws stand on their tapped part, as their cover may be only typed."""
    values = result.values
    if not result.tightening:
        return []
    is_tapped = values["fastening"].name == "tapped"
    parts = values["clamped_length"] - values.get("washer_thickness", 0.0) * (1 if is_tapped else 2)
    seat = measured["tapped_face"] + parts if is_tapped and "tapped_face" in measured else 0.0
    return list(fasteners(values, result.tightening.positions, seat - parts, seat))


def anchor(result: Result, measured: Values) -> Vector:
    """The head of bolt 1."""
    positions = result.tightening.positions if result.tightening else measured.get("holes")
    x, y = positions[0] if positions else (0.0, 0.0)
    return Vector(x, y, result.values.get("head_height", 0.0))


MODELLING = Modelling(
    links={"Face": Text("A bolt hole, or a face with a pattern of them. Without one, only typed inputs are used.")},
    read=read_bolt_holes,
    measure=lambda joints: joints[0].measured,
    frame=lambda joint: joint.frame,
    pieces=pieces,
    anchor=anchor,
    surround=surround,
)
