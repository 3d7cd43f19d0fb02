"""Cheap fingerprints of a shape's faces, in the owner's own coordinates, that tell which faces an edit left alone."""

from functools import cached_property
from zlib import crc32

import Part
from FreeCAD import Matrix, Vector

from SealWorkbench.model.faces.plane import PARALLEL, steps


def _digest(*parts: object) -> int:
    return crc32(repr(parts).encode())


class Mark:
    """A face's kind of surface and its place. Vertices give that, as bounding boxes vary with the display mesh."""

    def __init__(self, name: str, face: Part.Face, to_local: Matrix) -> None:
        self.name = name
        self.face = face
        self._to_local = to_local
        try:
            self.surface = type(face.Surface).__name__
        except TypeError:  # a surface that FreeCAD cannot wrap
            self.surface = ""
        points = [vertex.Point for vertex in face.Vertexes]
        self.corners = len(points)
        self.place = to_local.multVec(sum(points, Vector()) * (1 / max(1, len(points))))

    @cached_property
    def normal(self) -> Vector:
        """The outward normal of a plane; zero for any other surface."""
        return direction(self._to_local, self.face.normalAt(0, 0)) if self.surface == "Plane" else Vector()

    @cached_property
    def size(self) -> float:
        """Roughly the distance across the face."""
        return float(self.face.BoundBox.DiagonalLength)

    @cached_property
    def key(self) -> int:
        """The same for a face that has not changed, whatever its number."""
        return _digest(self.surface, self.corners, steps(self.place, 100), steps(self.normal, 100))


class Marks:
    """The marks of every face of a shape."""

    def __init__(self, shape: Part.Shape, to_local: Matrix) -> None:
        self.by_name = {f"Face{n}": Mark(f"Face{n}", face, to_local) for n, face in enumerate(shape.Faces, 1)}
        self.layout = _digest([(mark.surface, mark.corners) for mark in self.by_name.values()])
        self.state = _digest(self.layout, [steps(mark.place, 100) for mark in self.by_name.values()])

    def confusable(self, mark: Mark) -> list[int]:
        """The keys of the faces that could be taken for this one: its neighbours, and its likes farther off."""
        others = [other for other in self.by_name.values() if other.surface == mark.surface and other is not mark]
        others.sort(key=lambda other: (other.place - mark.place).Length)
        likes = [other for other in others[24:] if other.corners == mark.corners]
        return sorted({other.key for other in others[:24] + likes[:100]} - {mark.key})

    def round_axis(self, surface: str, origin: Vector, axis: Vector) -> list[Mark]:
        """The faces of one kind that may go round an axis and, if flat, are square to it."""
        return [
            mark
            for mark in self.by_name.values()
            if mark.surface == surface and (mark.place - origin).cross(axis).Length < mark.size
            if surface != "Plane" or abs(mark.normal.dot(axis)) > PARALLEL
        ]

    def is_outermost(self, origin: Vector, normal: Vector) -> bool:
        """Whether no face lies beyond a plane."""
        limit = origin.dot(normal) + 0.01
        return all(mark.place.dot(normal) < limit for mark in self.by_name.values())


def direction(matrix: Matrix, vector: Vector) -> Vector:
    """A unit direction carried through a transformation."""
    return (matrix.multVec(vector) - matrix.multVec(Vector())).normalize()
