"""The face that a ring or a packing seals on: a shaft, a rod, a bore or a cover."""

from collections.abc import Sequence
from dataclasses import dataclass

from FreeCAD import Vector

from SealWorkbench.model.faces.plane import DIGITS
from SealWorkbench.model.faces.surfaces import Patch, Turned


@dataclass(frozen=True)
class Counterpart:
    """A picked plane or cylinder, with all the faces of its body. `input_name` is the input that its diameter gives."""

    input_name: str
    origin: Vector
    normal: Vector
    travel: float
    diameter: float
    patch: Patch
    body: Sequence[Patch]

    @classmethod
    def on_cylinder(
        cls, input_name: str, form: Turned, axis: Vector, patch: Patch, body: Sequence[Patch]
    ) -> "Counterpart":
        """A cylinder, placed at the end that `axis` points to."""
        length = abs(form.run)
        return cls(input_name, form.middle + axis * (length / 2), axis, length, 2 * form.radius, patch, body)

    def measured(self) -> dict[str, float | int | str]:
        """Its size; a plane has none."""
        return {self.input_name: round(self.diameter, DIGITS)} if self.diameter else {}
