"""Numbers as engineers type them. Text is matched against patterns, never evaluated."""

import math
import re
import unicodedata
from functools import lru_cache

from SealWorkbench.catalog.names import quoted
from SealWorkbench.core.text import Text

LONGEST_TEXT = 2000
_VULGAR = re.compile("[¼-¾⅐-⅞]")
_RAISED = re.compile("[⁻⁰¹²³⁴-⁹]+")
_LOOKALIKES = str.maketrans("−–—‑⁄º˚″”“′’·⋅•∙×μµ", '----/°°"""\'\'****xuu')
_SIMPLE = re.compile(r"([0-9]{1,15}(?:\.[0-9]{1,15})?)(?: ([°A-Za-z]+))?")
"""Nearly every value that is typed, which needs none of the care below."""
_FRACTION = re.compile(r"([-+]?)(?:(\d{1,9})[ .-]+)?(\d{1,9}) ?/ ?(\d{1,9})")
_DECIMAL = re.compile(r"([-+]?) ?((?:\d{1,3}(?:[ ']\d{3})+(?!\d)|\d+)(?:[.,]\d+)*\.?|[.,]\d+)")
_EXPONENT = re.compile(r"(?:[eE]| ?[x*] ?10\^)([-+]?\d{1,3})")


class Unreadable(ValueError):  # noqa: N818
    """Text that is not what an input needs. Whoever knows the input's name turns it into an InputError."""

    def __init__(self, reason: Text) -> None:
        super().__init__(reason)
        self.reason = reason


@lru_cache(maxsize=4096)
def tidy(text: str) -> str:
    """Text with typographic signs, fractions and spaces in their plain forms.

    >>> tidy("8¼″")
    '8 1/4"'
    """
    if text.isascii():
        return " ".join(text.replace("''", '"').split())
    spaced = _VULGAR.sub(lambda match: " " + unicodedata.normalize("NFKC", match[0]), text)
    lowered = _RAISED.sub(lambda match: "^" + unicodedata.normalize("NFKC", match[0]), spaced)
    plain = unicodedata.normalize("NFKC", lowered.translate(_LOOKALIKES)).replace("''", '"')
    return " ".join("".join(char for char in plain if unicodedata.category(char) != "Cf").split())


@lru_cache(maxsize=4096)
def split_number(text: str, finest: int = 4) -> tuple[float, str]:
    """The number that a text starts with, and the rest. `finest` is the largest denominator of a fraction.

    >>> split_number("8-1/4 in"), split_number("1.234,5 kPa")
    ((8.25, 'in'), (1234.5, 'kPa'))
    """
    if simple := _SIMPLE.fullmatch(text):
        return float(simple[1]), simple[2] or ""
    plain = tidy(text)
    if match := _FRACTION.match(plain):
        # `10/16 bar` and `-10/120 °C` are two values, and `11/8 in` has lost a space.
        if not 0 < int(match[3]) < int(match[4]) <= finest:
            raise Unreadable(Text("“{text}” is not one clear number. Type one value, in decimals.", text=quoted(text)))
        value, end = int(match[2] or 0) + int(match[3]) / int(match[4]), match.end()
    elif match := _DECIMAL.match(plain):
        exponent = _EXPONENT.match(plain, match.end())
        value, end = float(f"{_with_point(match[2], text)}e{exponent[1] if exponent else 0}"), (exponent or match).end()
    else:
        raise Unreadable(Text("“{text}” does not start with a number.", text=quoted(text)))
    if not math.isfinite(value):
        raise Unreadable(Text("“{text}” is too large.", text=quoted(text)))
    return -value if match[1] == "-" else value, plain[end:].strip()


def _with_point(digits: str, text: str) -> str:
    """Digits with their thousands marks dropped and a point for their decimal mark."""
    grouped = " " in digits or "'" in digits
    digits = digits.replace(" ", "").replace("'", "").removesuffix(".")
    if not grouped and re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits):
        readings = {"text": quoted(text), "whole": digits.replace(",", ""), "decimal": digits.replace(",", ".")}
        raise Unreadable(Text("“{text}” could mean {whole} or {decimal}. Type the one that you mean.", **readings))
    if re.fullmatch(r"\d*[.,]?\d+", digits):
        return digits.replace(",", ".")
    if re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+(\.\d+)?", digits):
        return digits.replace(",", "")
    if re.fullmatch(r"[1-9]\d{0,2}(\.\d{3})+(,\d+)?", digits):
        return digits.replace(".", "").replace(",", ".")
    raise Unreadable(Text("The points and commas of “{text}” do not make a number.", text=quoted(text)))
