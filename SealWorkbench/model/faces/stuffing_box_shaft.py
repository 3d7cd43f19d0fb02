"""The shaft, sleeve, plunger or stem that runs through a stuffing box, and the bush round it."""

from collections import defaultdict
from collections.abc import Sequence

import Part

from SealWorkbench.core.errors import InputError
from SealWorkbench.core.text import Text
from SealWorkbench.model.faces.counterpart import Counterpart
from SealWorkbench.model.faces.index import index_of
from SealWorkbench.model.faces.plane import AXIS, DIGITS, TOLERANCE
from SealWorkbench.model.faces.stuffing_box import StuffingBox
from SealWorkbench.model.faces.surfaces import Patch, cylinder_of, steady_axis
from SealWorkbench.model.faces.view import View, Wall

_LEAST_SECTION = 1.5  # mm: what comes nearer to the bore is a follower, a bush or a ring


def read_shaft(shape: Part.Shape, face: Part.Face) -> Counterpart:
    """The shaft that `face` is the outside of. `shape` is the whole object."""
    index = index_of(shape)
    patch = index.find(face)
    form = cylinder_of(patch)
    if not form or form.concave:
        raise InputError("face", Text("this is no shaft. Pick the cylinder that the packing runs on."))
    axis = steady_axis(form.axis, shape)
    return Counterpart.on_cylinder("shaft_diameter", form, axis, patch, index.patches(patch.body))


def picked_diameter(shaft: Counterpart, box: StuffingBox) -> float:
    """The diameter of a picked shaft where the rings are, which on a stepped one need not be the picked face's."""
    if not _cylinders([shaft.patch], box):
        reason = Text("the shaft is not on the axis of the bore. Centre it, or pick the shaft that runs in this box.")
        raise InputError("shaft", reason)
    return diameter_in(box, shaft.body) or shaft.diameter


def diameter_in(box: StuffingBox, body: Sequence[Patch]) -> float | None:
    """The diameter that a body has along more than half of the box, if it lies on the axis."""
    spans: dict[float, list[tuple[float, float]]] = defaultdict(list)
    for wall in _cylinders(body, box):
        low, high = max(wall.bottom, -box.travel), min(wall.top, 0.0)
        if high - low > TOLERANCE:
            spans[round(2 * wall.least_radius, DIGITS)].append((low, high))
    return max((diameter for diameter, found in spans.items() if _covered(found) > box.travel / 2), default=None)


def leaves_room(box: StuffingBox, diameter: float) -> bool:
    """Whether packing could lie between such a cylinder and the bore."""
    return box.bore - diameter > 2 * _LEAST_SECTION


def bush_height(box: StuffingBox, body: Sequence[Patch]) -> float | None:
    """How far a throat bush stands above the bottom. A ring of packing is square and hugs the shaft."""
    view = View(body, box.frame)
    walls = view.walls_round(AXIS)
    if not box.shaft or not walls or len(walls) < len(view.walls) or view.others:  # a lantern ring is drilled
        return None
    inner, outer = min(wall.least_radius for wall in walls), max(wall.greatest_radius for wall in walls)
    low, high = min(wall.bottom for wall in walls) + box.travel, max(wall.top for wall in walls) + box.travel
    is_seated = abs(2 * outer - box.bore) < 1 and low < 5 * TOLERANCE < high < box.travel / 2
    is_square = abs(high - low - (outer - inner)) < 0.15 * (outer - inner)
    is_ring = 2 * inner - box.shaft < (0.5 if is_square else 0.1)
    return high if is_seated and not is_ring else None


def _covered(spans: list[tuple[float, float]]) -> float:
    length, reached = 0.0, min(spans)[0]
    for low, high in sorted(spans):
        length += max(high - max(low, reached), 0.0)
        reached = max(reached, high)
    return length


def _cylinders(patches: Sequence[Patch], box: StuffingBox) -> list[Wall]:
    walls = View(patches, box.frame).walls_round(AXIS)
    return [wall for wall in walls if wall.is_cylinder and not wall.form.concave]
