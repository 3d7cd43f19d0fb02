"""A face that would go round its opening but for a narrow cut, such as a slot for a wire."""

from math import dist

import Part

from SealWorkbench.model.faces.drilling import Pick
from SealWorkbench.model.faces.loops import Loop
from SealWorkbench.model.faces.plane import TOLERANCE, Point, clearance, contains, hull, sides
from SealWorkbench.model.faces.view import Land


def slit_land(pick: Pick, centre: Point) -> Land | None:
    """The face with its cut bridged; none if the cut is wide, as in a fork. Both edges are taken to be convex."""
    points = pick.loops[0].polygon
    outline = pick.loops[0].hull
    is_inner = {point: clearance(outline, point) > 5 * TOLERANCE for point in points}
    opening = hull([point for point in points if is_inner[point]])
    lips = [b if is_inner[a] else a for a, b in sides(points) if is_inner[a] != is_inner[b]]
    if len(lips) != 2 or len(opening) < 3 or not contains(opening, centre):
        return None
    if dist(*lips) > clearance(opening, centre):
        return None
    outer, inner = (
        Loop(Part.makePolygon([pick.frame.at(point) for point in (*edge, edge[0])]).OrderedEdges, pick.frame)
        for edge in (outline, opening)
    )
    return Land(pick.level, outer, inner, outer.span(centre)[1], inner.span(centre)[0])
