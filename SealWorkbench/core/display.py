"""How a number is shown in a language and a system of units."""

import math
from typing import NamedTuple

LANGUAGES = ("en", "es")
UNIT_SYSTEMS = ("si", "us")

_INCH = 25.4
_LBF = 4.4482216152605
_PSI = _LBF / _INCH**2


class Unit(NamedTuple):
    """A unit for display: shown = (inner - zero) / size."""

    symbol: str
    size: float = 1.0
    zero: float = 0.0


class Dimension(NamedTuple):
    """A kind of quantity: its unit inside the program and in JSON, and its units on paper."""

    inner: str
    si: Unit
    us: Unit


def _same(inner: str, symbol: str) -> Dimension:
    return Dimension(inner, Unit(symbol), Unit(symbol))


DIMENSIONS = {
    "length": Dimension("mm", Unit("mm"), Unit("in", _INCH)),
    "area": Dimension("mm^2", Unit("mm²"), Unit("in²", _INCH**2)),
    "force": Dimension("N", Unit("kN", 1000), Unit("lbf", _LBF)),
    "pressure": Dimension("MPa", Unit("bar", 0.1), Unit("psi", _PSI)),
    "stress": Dimension("MPa", Unit("MPa"), Unit("psi", _PSI)),
    "temperature": Dimension("degC", Unit("°C"), Unit("°F", 5 / 9, -160 / 9)),
    "torque": Dimension("N*m", Unit("N·m"), Unit("lbf·ft", _LBF * 0.3048)),
    "angle": _same("deg", "°"),
    "percent": _same("%", "%"),
    "stiffness": Dimension("N/mm", Unit("kN/mm", 1000), Unit("kip/in", 1000 * _LBF / _INCH)),
    "roughness": Dimension("mm", Unit("µm", 1e-3), Unit("µin", _INCH * 1e-6)),
    "velocity": Dimension("mm/s", Unit("m/s", 1000), Unit("ft/min", 304.8 / 60)),
    "rotation_speed": Dimension("1/s", Unit("rpm", 1 / 60), Unit("rpm", 1 / 60)),
    "flow": Dimension("mm^3/s", Unit("ml/min", 1000 / 60), Unit("gal/h", 231 * _INCH**3 / 3600)),
    "power": Dimension("N*mm/s", Unit("W", 1000), Unit("hp", 550 * _LBF * 304.8)),
    "density": Dimension("t/mm^3", Unit("kg/m³", 1e-12), Unit("lb/ft³", 0.45359237e-3 / 304.8**3)),
    "viscosity": Dimension("MPa*s", Unit("mPa·s", 1e-9), Unit("cP", 1e-9)),
    "pressure_gradient": Dimension("MPa/mm", Unit("MPa/m", 1e-3), Unit("psi/in", _PSI / _INCH)),
}


class Style(NamedTuple):
    """The language and the units of whatever is shown or printed."""

    language: str = "en"
    units: str = "si"

    def unit(self, dimension: str) -> Unit:
        """The unit in which a dimension is shown."""
        known = DIMENSIONS[dimension]
        return known.us if self.units == "us" else known.si

    def convert(self, value: float, dimension: str) -> float:
        """An inner value in the unit on display."""
        unit = self.unit(dimension)
        return (value - unit.zero) / unit.size

    def number(self, value: float, digits: int = 4) -> str:
        """A number to some significant digits, with no exponent and no whole digit dropped.

        >>> Style().number(1173.63), Style("es").number(0.29476), Style().number(309659.2)
        ('1174', '0,2948', '309\\xa0659')
        """
        if -9000 < value < 9000 and value and "e" not in (shown := f"{value:.{digits}g}"):
            return self._with_decimal_mark(shown)  # most numbers, at a third of the cost
        if not math.isfinite(value):
            return "∞"
        size = abs(value)
        decimals = max(0, digits - 1 - math.floor(math.log10(size))) if size > 1e-15 else 0
        # Thousands are set apart by a space: a comma or a point would be misread in the other language.
        shown = f"{value:,.{decimals}f}".replace(",", "\u00a0" if size >= 1e4 else "")
        if decimals:
            shown = shown.rstrip("0").rstrip(".")
        return self._with_decimal_mark("0" if shown == "-0" else shown)

    def factor(self, value: float) -> str:
        """A safety factor, rounded down so that 0.998 never reads as 1.00.

        >>> Style().factor(0.998)
        '0.99'
        """
        return ">99" if value > 99 else self._with_decimal_mark(f"{math.floor(value * 100 + 1e-6) / 100:.2f}")

    def quantity(self, value: float, dimension: str, digits: int = 4) -> str:
        """A value with its unit; `dimension` may be empty for a plain number.

        >>> Style(units="us").quantity(200, "temperature")
        '392 °F'
        """
        if not dimension:
            return self.number(value, digits)
        symbol = self.unit(dimension).symbol
        shown = self.number(self.convert(value, dimension), 3 if dimension == "torque" else digits)
        return shown + symbol if symbol == "°" else f"{shown} {symbol}"

    def _with_decimal_mark(self, shown: str) -> str:
        return shown.replace(".", ",") if self.language == "es" else shown


PLAIN = Style()
