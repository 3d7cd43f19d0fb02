"""What a face is: flat, turned about an axis, or neither. Splines are recognised by sampling them."""

from collections.abc import Callable, Sequence
from functools import cached_property
from itertools import pairwise
from math import pi
from typing import NamedTuple

import Part
from FreeCAD import Vector

from SealWorkbench.model.faces.plane import TOLERANCE

CLOSED = 1.2 * pi  # a wall that wraps less than this is a fillet, a notch or the end of a slot
_STEPS = [step / 6 for step in range(7)]


class Circle(NamedTuple):
    """A circle in space."""

    centre: Vector
    axis: Vector
    radius: float


class Flat(NamedTuple):
    """A plane with its outward normal."""

    point: Vector
    normal: Vector


class Turned(NamedTuple):
    """A surface of revolution. `profile` holds (radius, distance along the axis) at its start, middle and end."""

    point: Vector
    axis: Vector
    profile: tuple[tuple[float, float], ...]
    sweep: float  # radians
    concave: bool  # the material lies outside it, as in a hole
    side: Vector  # from the axis to the middle of the face

    @property
    def middle(self) -> Vector:
        """The point of the axis that lies halfway along it."""
        return self.point + self.axis * self.profile[1][1]

    @property
    def radius(self) -> float:
        """Its radius halfway along."""
        return self.profile[1][0]

    @property
    def run(self) -> float:
        """How far along the axis its end lies from its start."""
        return self.profile[2][1] - self.profile[0][1]


class Patch:
    """One face of a shape. Everything about it is worked out on first use."""

    def __init__(self, face: Part.Face, body: int) -> None:
        self.face = face
        self.body = body

    @cached_property
    def form(self) -> Flat | Turned | None:
        """The face as a plane or a surface of revolution, if it is one."""
        try:
            return _recognise(self.face)
        except (Part.OCCError, TypeError):  # a degenerate face, or a surface that FreeCAD cannot wrap
            return None

    @cached_property
    def edges(self) -> list[Part.Edge]:
        """The edges that bound the face, without seams and poles."""
        edges = self.face.Edges
        if isinstance(self.face.Surface, Part.Plane):
            return list(edges)
        return [edge for edge in edges if not edge.Degenerated and not edge.isSeam(self.face)]

    @cached_property
    def edge_count(self) -> int:
        """How many edges it has; quicker than listing them."""
        return int(self.face.countElement("Edge"))

    @cached_property
    def wire_count(self) -> int:
        """How many boundaries it has."""
        return int(self.face.countElement("Wire"))

    @property
    def middle_normal(self) -> Vector:
        """The outward normal halfway along and across it."""
        u0, u1, v0, v1 = self.face.ParameterRange
        return self.face.normalAt((u0 + u1) / 2, (v0 + v1) / 2)

    @cached_property
    def points(self) -> list[Vector]:
        """A few points of each edge."""
        return [point for edge in self.face.Edges if not edge.Degenerated for point in sample(edge, 3)]


def cylinder_of(patch: Patch) -> Turned | None:
    """The face as a cylinder, if it is one."""
    if not isinstance(patch.form, Turned):
        return None
    radii = [radius for radius, _ in patch.form.profile]
    return patch.form if max(radii) - min(radii) < TOLERANCE else None


def steady_axis(axis: Vector, shape: Part.Shape) -> Vector:
    """One of an axis's two directions: the same for every face round it, and however the part is turned."""
    return axis if axis.dot(shape.Placement.Rotation.multVec(Vector(1, 2.1, 4.3))) > 0 else -axis


def sample(edge: Part.Edge, count: int) -> list[Vector]:
    """Points along an edge, ends included. Unlike `discretize`, this also serves for very short edges."""
    first, last = edge.ParameterRange
    return [edge.valueAt(first + (last - first) * step / (count - 1)) for step in range(count)]


def fit_circle(points: Sequence[Vector]) -> Circle | None:
    """The circle on which seven or more ordered points lie, if there is one."""
    first = points[0]
    a, b = points[len(points) // 3] - first, points[2 * len(points) // 3] - first
    axis = a.cross(b)
    if axis.Length <= 1e-4 * a.Length * b.Length:
        return None
    centre = first + (axis.cross(a) * b.dot(b) + b.cross(axis) * a.dot(a)) * (0.5 / axis.dot(axis))
    circle = Circle(centre, axis.normalize(), (first - centre).Length)
    return circle if _is_parallel_circle(points, circle) else None


def _cylindrical(point: Vector, centre: Vector, axis: Vector) -> tuple[float, float]:
    offset = point - centre
    return offset.cross(axis).Length, offset.dot(axis)


def _is_parallel_circle(points: Sequence[Vector], circle: Circle) -> bool:
    radii, heights = zip(*(_cylindrical(point, circle.centre, circle.axis) for point in points), strict=True)
    return bool(max(max(radii) - min(radii), max(heights) - min(heights)) < 2 * TOLERANCE)


def _recognise(face: Part.Face) -> Flat | Turned | None:
    surface = face.Surface
    if isinstance(surface, Part.Plane):
        return Flat(surface.Position, face.normalAt(0, 0))
    u0, u1, v0, v1 = face.ParameterRange

    def at(u: float, v: float) -> Vector:
        return surface.value(u0 + u * (u1 - u0), v0 + v * (v1 - v0))

    normal = face.normalAt((u0 + u1) / 2, (v0 + v1) / 2)
    if isinstance(surface, Part.Cylinder | Part.Cone | Part.Toroid):
        return _turned(surface.Center, surface.Axis, [at(0.5, 0), at(0.5, 0.5), at(0.5, 1)], u1 - u0, normal)
    middle = at(0.5, 0.5)
    if all(abs((at(u, v) - middle).dot(normal)) < TOLERANCE / 4 for u in (0, 0.3, 0.7, 1) for v in (0, 0.3, 0.7, 1)):
        return Flat(middle, normal)
    found = [form for form in (_revolved(at, normal), _revolved(lambda u, v: at(v, u), normal)) if form]
    return max(found, key=lambda form: form.sweep, default=None)


def _revolved(at: Callable[[float, float], Vector], normal: Vector) -> Turned | None:
    """The surface as one of revolution, if its first parameter runs round an axis."""
    ring = [at(step, 0.5) for step in _STEPS]
    circle = fit_circle(ring)
    if not circle or not all(_is_parallel_circle([at(step, v) for step in _STEPS[::2]], circle) for v in (0, 1)):
        return None
    sweep = sum((a - circle.centre).getAngle(b - circle.centre) for a, b in pairwise(ring))
    return _turned(circle.centre, circle.axis, [at(0.5, 0), ring[3], at(0.5, 1)], sweep, normal)


def _turned(centre: Vector, axis: Vector, meridian: list[Vector], sweep: float, normal: Vector) -> Turned:
    profile = tuple(_cylindrical(point, centre, axis) for point in meridian)
    side = meridian[1] - centre - axis * profile[1][1]
    is_concave = normal.dot(side) < -1e-3 * side.Length  # a round furrow faces along the axis, give or take noise
    return Turned(centre, axis, profile, sweep, is_concave, side)
