"""Concentric serrations with sharp crests, which leave no flat face to read."""

import Part

from SealWorkbench.model.faces.loops import Loop
from SealWorkbench.model.faces.plane import TOLERANCE, Point
from SealWorkbench.model.faces.view import Land, Level, View, Wall

_DEEPEST, _WIDEST = 0.85, 3.3  # mm, of one flank or furrow: 1/32 in and 1/8 in
_FEWEST = 5


def serrated_lands(view: View, centre: Point, bottom: float, top: float) -> list[Land]:
    """Each band of serrations whose crests lie between two heights, as the flat ring through them."""
    if len(walls := view.walls_round(centre)) < _FEWEST:
        return []
    fine = [wall for wall in walls if bottom - TOLERANCE < wall.top < top + TOLERANCE and _is_fine(wall)]
    bands: list[list[Wall]] = []
    for wall in sorted(fine, key=lambda wall: wall.least_radius):
        last = bands[-1][-1] if bands else None
        if not last or wall.least_radius > last.greatest_radius + TOLERANCE or abs(wall.top - last.top) > TOLERANCE:
            bands.append([])
        bands[-1].append(wall)
    return [_ring(view, centre, band) for band in reversed(bands) if _is_serrated(band, view)]


def _is_fine(wall: Wall) -> bool:
    return wall.top - wall.bottom < _DEEPEST and TOLERANCE < wall.greatest_radius - wall.least_radius < _WIDEST


def _is_serrated(band: list[Wall], view: View) -> bool:
    flanks = {round(wall.least_radius / TOLERANCE) for wall in band}  # the halves of a split face count once
    return len(flanks) >= _FEWEST and band[0].patch.middle_normal.dot(view.frame.normal) > 0


def _ring(view: View, centre: Point, band: list[Wall]) -> Land:
    frame, z, radii = view.frame, band[0].top, (band[-1].greatest_radius, band[0].least_radius)
    outer, inner = (Loop([Part.makeCircle(radius, frame.at(centre, z), frame.normal)], frame) for radius in radii)
    return Land(Level(z, frame), outer, inner, *radii)
