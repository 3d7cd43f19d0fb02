"""A formula written once in symbols, from which the line with the numbers follows."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from SealWorkbench.core.display import PLAIN, Style

_SYMBOL = re.compile(r"(?<![\w.])([^\W\d²³⁴][^\W²³⁴]*)")


@lru_cache(maxsize=1024)
def _pieces(expression: str) -> tuple[str, ...]:
    """An expression cut up so that every second piece is a symbol."""
    return tuple(_SYMBOL.split(expression))


class Formula(NamedTuple):
    """`symbol = expression`, on numbers in mm, N and MPa."""

    symbol: str
    expression: str
    value: float
    known: Mapping[str, float]

    @property
    def symbols(self) -> list[str]:
        """The symbols that the expression uses, each once, in order."""
        return [name for name in dict.fromkeys(_SYMBOL.findall(self.expression)) if name in self.known]

    def in_symbols(self, style: Style = PLAIN) -> str:
        """The expression as a book prints it."""
        return self.expression.replace(".", ",") if style.language == "es" else self.expression

    def in_numbers(self, style: Style = PLAIN) -> str:
        """The expression with each symbol's number in its place.

        >>> Formula("A", "π·d²/4", 78.54, {"d": 10.0}).in_numbers()
        'π·10²/4'
        """

        pieces = list(_pieces(self.in_symbols(style)))
        for at in range(1, len(pieces), 2):
            if (value := self.known.get(pieces[at])) is not None:
                pieces[at] = f"({style.number(value, 5)})" if value < 0 else style.number(value, 5)
        return "".join(pieces)

    def render(self, style: Style = PLAIN) -> str:
        """The whole line: symbols, numbers and value."""
        sides = (self.symbol, self.in_symbols(style), self.in_numbers(style), style.number(self.value, 5))
        return " = ".join(dict.fromkeys(filter(None, sides)))
