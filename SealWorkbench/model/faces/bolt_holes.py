"""Reads the bolt holes of one part: a picked hole, or the pattern in a picked face."""

from dataclasses import dataclass
from math import dist, hypot

import Part

from SealWorkbench.core.errors import InputError
from SealWorkbench.core.text import Text
from SealWorkbench.model.faces.body import read_bore
from SealWorkbench.model.faces.drilling import Drilling, Pick, find_drilling, is_on_face
from SealWorkbench.model.faces.flange import numbered
from SealWorkbench.model.faces.holes import Hole, find_holes
from SealWorkbench.model.faces.index import FaceIndex, index_of
from SealWorkbench.model.faces.pattern import Pattern, by_size, find_patterns
from SealWorkbench.model.faces.plane import DIGITS, TOLERANCE, Frame, Framed, Polygon, mean
from SealWorkbench.model.faces.sealing import find_seat
from SealWorkbench.model.faces.surfaces import CLOSED, Flat, Patch, Turned
from SealWorkbench.model.faces.view import View

_PORTS = 3.0  # bolt holes wide, at least


@dataclass(frozen=True)
class BoltHoles(Framed):
    """Like holes in global coordinates. The frame lies at their centre, where they start, with x towards bolt 1."""

    holes: Polygon  # clockwise, looking into them
    hole: Hole  # a typical one; only its sizes are of use
    bolt_circle: float | None
    bore_diameter: float | None
    is_face: bool  # a face was picked, and so a side

    @property
    def travel(self) -> float:
        """The depth of the holes."""
        return self.hole.mouth - self.hole.bottom

    def measured(self) -> dict[str, float | int | str]:
        """The sizes that were read, by name."""
        sizes = {
            "bolt_count": len(self.holes),
            "bolt_circle": self.bolt_circle,
            "bolt_hole": self.hole.diameter,
            "flange_thickness": self.hole.top - self.hole.bottom,
            "bore_diameter": self.bore_diameter,
        }
        return {name: round(size, DIGITS) for name, size in sizes.items() if size}


def read_bolt_holes(shape: Part.Shape, face: Part.Face) -> BoltHoles:
    """The hole that `face` is a wall of, or the pattern in it. `shape` is the whole object."""
    index = index_of(shape)
    patch = index.find(face)
    if not isinstance(patch.form, Flat):
        return _single(index, patch)
    pick = Pick(index, patch)
    drilling = _drilling(pick)
    return _placed(pick.frame, drilling.pattern, _bore(pick, drilling), is_face=True)


def _placed(frame: Frame, pattern: Pattern, bore: float | None, *, is_face: bool) -> BoltHoles:
    holes, turn = numbered(pattern)
    own = frame.moved(pattern.centre, pattern.mouth).turned(turn)
    return BoltHoles(own, holes, pattern.typical, pattern.circle if pattern.even else None, bore, is_face)


def _single(index: FaceIndex, patch: Patch) -> BoltHoles:
    form = patch.form
    if isinstance(form, Turned) and form.concave:
        own = form.axis if form.run > 0 else -form.axis  # the way that the wall runs turns and mirrors with the part
        for axis in (own, -own):  # a blind hole is seen from one end only
            frame = Frame.upright(form.middle, axis)
            holes = [hole for hole in find_holes(View(index.patches(patch.body), frame)) if _is_wall_of(hole, form)]
            if hole := min(holes, key=lambda hole: (round(hypot(*hole.centre), 1), hole.mouth), default=None):
                return _placed(frame, Pattern((hole,), hole.centre, None), None, is_face=False)
    raise InputError("face", Text("this is no bolt hole. Pick the wall of a hole, or a flat face with several."))


def _is_wall_of(hole: Hole, form: Turned) -> bool:
    """The wall's middle is the origin. A far counterbore lies past the hole's bottom, and a slot's end off centre."""
    is_slot_end = form.sweep < CLOSED and abs(2 * form.radius - hole.diameter) < TOLERANCE
    is_along = hole.bottom - abs(form.run) < 0 < hole.mouth
    return is_along and hypot(*hole.centre) < (1.5 * hole.diameter if is_slot_end else 0.1)


def _drilling(pick: Pick) -> Drilling:
    """A flange's pattern, which leaves strays out; failing that, or in a grid, the commonest holes in the face."""
    try:
        found = find_drilling(pick, other_bodies=False)
    except InputError:
        found = None
    if found and pick.loops[0].radius:
        return found
    groups = by_size(hole for hole in find_holes(pick.view) if pick.loops and is_on_face(hole, pick.loops))
    alike = _commonest(groups)
    if found and found.on_face:
        alike = next(group for group in groups if found.pattern.holes[0] in group)
    if found and len(alike) <= (len(found.pattern.holes) if found.on_face else 1):
        return found
    if len(alike) < 2:
        raise InputError("face", Text("this face has no pattern of bolt holes. For one bolt, pick its hole's wall."))
    whole = (each for each in find_patterns(alike, [], round_face=False) if len(each.holes) == len(alike))
    pattern = next(whole, Pattern(tuple(alike), mean([hole.centre for hole in alike]), None, even=False))
    return Drilling(pattern, pick.view, on_face=True)


def _commonest(groups: list[list[Hole]]) -> list[Hole]:
    """Of sizes that are as common, the larger holes are bolts rather than dowels, unless they are as wide as ports."""
    tied = [group for group in groups if len(group) == max(map(len, groups))]
    return next((group for group in reversed(tied) if group[0].diameter < _PORTS * tied[0][0].diameter), [])


def _bore(pick: Pick, drilling: Drilling) -> float | None:
    pattern = drilling.pattern
    if any(dist(hole.centre, pattern.centre) < hole.diameter / 2 for hole in pattern.holes):
        return None
    try:
        return read_bore(find_seat(pick, drilling), pattern)
    except InputError:  # no gasket could sit there, which a bolted joint does not mind
        return None
