"""A body seen along one direction: its flat levels and its turned walls."""

from collections.abc import Iterable
from functools import cached_property
from math import atan2, degrees, dist
from typing import NamedTuple

from SealWorkbench.model.faces.loops import Loop, loops_of
from SealWorkbench.model.faces.plane import PARALLEL, TOLERANCE, Frame, Point, centring
from SealWorkbench.model.faces.surfaces import Flat, Patch, Turned


class Wall(NamedTuple):
    """A turned face whose axis runs along the view."""

    patch: Patch
    form: Turned
    centre: Point
    bottom: float
    top: float
    bottom_radius: float
    top_radius: float
    least_radius: float
    greatest_radius: float

    @property
    def is_cylinder(self) -> bool:
        """Whether its radius is constant."""
        return self.greatest_radius - self.least_radius < TOLERANCE

    @property
    def is_straight(self) -> bool:
        """Whether it is a cylinder or a cone, and so no fillet."""
        (r0, z0), (r1, z1), (r2, z2) = self.form.profile
        return abs((r1 - r0) * (z2 - z0) - (r2 - r0) * (z1 - z0)) < TOLERANCE * dist((r0, z0), (r2, z2))

    @property
    def taper(self) -> float:
        """Its angle to the axis, in degrees."""
        return degrees(atan2(abs(self.top_radius - self.bottom_radius), self.top - self.bottom))

    @property
    def is_drafted(self) -> bool:
        """Whether it tapers no more than a cast hole or a pipe thread."""
        return self.is_straight and self.taper < 3.5

    def radius_at(self, z: float) -> float:
        """The radius of its chord at a height, extended if need be."""
        slope = (self.top_radius - self.bottom_radius) / max(self.top - self.bottom, TOLERANCE)
        return self.bottom_radius + slope * (z - self.bottom)


class Land(NamedTuple):
    """A flat ring or disc round an axis. `inner` is None for a disc. Radii are the extremes from that axis."""

    level: "Level"
    outer: Loop
    inner: Loop | None
    outer_radius: float
    inner_radius: float

    @property
    def z(self) -> float:
        """Its height."""
        return self.level.z


class Level:
    """The flat faces of a body that lie at one height and face one way."""

    def __init__(self, z: float, frame: Frame) -> None:
        self.z = z
        self.frame = frame
        self.patches: list[Patch] = []
        self._lands: dict[Point, list[Land]] = {}

    @cached_property
    def loops(self) -> list[Loop]:
        """Their boundaries, largest first."""
        return loops_of(self.patches, self.frame)

    def lands(self, centre: Point) -> list[Land]:
        """The rings round a point, outermost first."""
        if centre not in self._lands:
            self._lands[centre] = self._find_lands(centre)
        return self._lands[centre]

    def _find_lands(self, centre: Point) -> list[Land]:
        around = [loop for loop in self.loops if loop.encloses(centre)]
        inners: list[Loop | None] = [*around[1::2], None]
        return [
            Land(self, outer, inner, outer.span(centre)[1], inner.span(centre)[0] if inner else 0.0)
            for outer, inner in zip(around[::2], inners, strict=False)
        ]


class View:
    """Some faces of one body in a frame. `floors` face the viewer and `ceilings` face away; both run downwards."""

    def __init__(self, patches: Iterable[Patch], frame: Frame) -> None:
        self.frame = frame
        self.walls: list[Wall] = []
        self.others: list[Patch] = []
        floors: list[tuple[float, Patch]] = []
        ceilings: list[tuple[float, Patch]] = []
        for patch in patches:
            form = patch.form
            if isinstance(form, Flat) and abs(cosine := form.normal.dot(frame.normal)) > PARALLEL:
                (floors if cosine > 0 else ceilings).append((frame.z(form.point), patch))
            elif isinstance(form, Turned) and abs(cosine := form.axis.dot(frame.normal)) > PARALLEL:
                self.walls.append(_wall(patch, form, frame, cosine))
            else:
                self.others.append(patch)
        self.floors = _levels(floors, frame)
        self.ceilings = _levels(ceilings, frame)
        self._round: dict[Point, list[Wall]] = {}

    def walls_round(self, centre: Point) -> list[Wall]:
        """The walls turned about a point."""
        if centre not in self._round:
            self._round[centre] = [w for w in self.walls if dist(w.centre, centre) < centring(w.greatest_radius)]
        return self._round[centre]

    def lands(self, centre: Point, bottom: float, top: float) -> list[Land]:
        """The rings that face the viewer between two heights: highest first, then outermost first."""
        levels = (level for level in self.floors if bottom - TOLERANCE < level.z < top + TOLERANCE)
        return [land for level in levels for land in level.lands(centre)]


def _wall(patch: Patch, form: Turned, frame: Frame, sign: float) -> Wall:
    base = frame.z(form.point)
    (r0, z0), (middle, _), (r1, z1) = form.profile
    z0, z1 = base + sign * z0, base + sign * z1
    if z0 > z1:
        r0, z0, r1, z1 = r1, z1, r0, z0
    return Wall(patch, form, frame.xy(form.point), z0, z1, r0, r1, min(r0, middle, r1), max(r0, middle, r1))


def _levels(faces: list[tuple[float, Patch]], frame: Frame) -> list[Level]:
    levels: list[Level] = []
    for z, patch in sorted(faces, key=lambda face: -face[0]):
        if not levels or levels[-1].z - z > TOLERANCE:
            levels.append(Level(z, frame))
        levels[-1].patches.append(patch)
    return levels
