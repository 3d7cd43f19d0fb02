"""How a gland load dies away through the rings, by friction on the shaft and the bore (Martínez, section 3.2)."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from SealWorkbench.core.errors import InputError
from SealWorkbench.core.gland.spec import GlandSpec, Packing, Ring, Stack
from SealWorkbench.core.text import Text

GUIDE = 5.0
"""The follower enters the box by this much before it compresses anything."""
MOST_RINGS, USUAL_RINGS = 6, 5
LEAST_PRESSURE = 0.1
"""Under a vacuum or no pressure the rings still have to hold one atmosphere."""
_SECTIONS = ((15, None), (30, 6.3), (50, 8.0), (75, 10.0), (120, 12.5), (math.inf, 16.0))


class LoadedRing(NamedTuple):
    """A ring with the load that enters it, the share that it passes on, and what that load does to it."""

    ring: Ring
    load: float
    passed: float
    lateral_ratio: float
    modulus: float
    compression: float

    @property
    def length(self) -> float:
        """Its width once compressed."""
        return self.ring.width - self.compression


def recommended_section(shaft: float) -> float | None:
    """The packing size for a shaft (Karassik, Pump Handbook); the table starts at 15 mm."""
    return next(section for diameter, section in _SECTIONS if shaft < diameter or (section and shaft == diameter))


def sealed_pressure(stack: Stack) -> float:
    """The pressure that the last ring must hold."""
    return max(stack.pressure, LEAST_PRESSURE)


def load_rings(spec: GlandSpec, packing: Packing, rings: Sequence[Ring], pressure: float) -> list[LoadedRing]:
    """The rings under the gland load that leaves the pressure's force after the last one."""
    figures = {
        "soft": (packing.lateral_ratio, packing.modulus),
        "hard": (spec.hard_poisson, spec.hard_modulus),
        "lantern": (0.0, math.inf),
    }
    loaded, load = [], pressure * spec.area
    for ring in reversed(rings):
        ratio, modulus = figures[ring.kind]
        passed = 1 - 2 * ratio * packing.friction * ring.width / spec.section
        if passed <= 0.05:
            raise InputError(
                "rings", Text("A ring {width:length} long passes on no load. Divide it into several.", width=ring.width)
            )
        load /= passed
        loaded.append(LoadedRing(ring, load, passed, ratio, modulus, load * ring.width / (modulus * spec.area)))
    return loaded[::-1]


def lantern_span(loaded: Sequence[LoadedRing], depth: float) -> tuple[float, float] | None:
    """Where the lantern lies after compression, measured from the mouth of the box."""
    index = next((index for index, ring in enumerate(loaded) if ring.ring.kind == "lantern"), None)
    if index is None:
        return None
    far = depth - sum(ring.length for ring in loaded[index + 1 :])
    return far - loaded[index].length, far


def choose_rings(spec: GlandSpec, packing: Packing, stack: Stack) -> tuple[Ring, ...]:
    """As many square rings as were asked for or as fit, up to six, with a lantern where it best meets the port."""
    port = spec.port if stack is spec.primary else None
    soft, room = Ring("soft", spec.section), (stack.depth or math.inf) - GUIDE - (port.lantern_width if port else 0.0)
    fitting = max(1, min(MOST_RINGS, int(room / spec.section + 1e-6))) if stack.depth else USUAL_RINGS
    count = stack.soft_count or fitting
    if port is None:
        return (soft,) * count
    lantern = Ring("lantern", port.lantern_width)
    if stack.depth is None:
        return (soft,) * (count - count // 2) + (lantern,) + (soft,) * (count // 2)

    def offset(rings: tuple[Ring, ...]) -> float:
        span = lantern_span(load_rings(spec, packing, rings, sealed_pressure(stack)), stack.depth or 0.0) or (0.0, 0.0)
        return abs(sum(span) / 2 - port.position)

    return min(((soft,) * outer + (lantern,) + (soft,) * (count - outer) for outer in range(1, count + 1)), key=offset)
