"""A stack's rings as people type them."""

import re

from SealWorkbench.catalog.library import Catalog
from SealWorkbench.catalog.names import quoted
from SealWorkbench.core.gland.spec import RING_KINDS, Ring
from SealWorkbench.core.text import Text
from SealWorkbench.inputs.declaration import LENGTH, MOST_ITEMS, Choice, Count, Reader, Several, split_length
from SealWorkbench.inputs.numbers import Unreadable

KIND = Choice(
    RING_KINDS,
    packing="soft",
    spacer="hard",
    lantern_ring="lantern",
    soft_ring="soft",
    hard_ring="hard",
)
_REPEATED = re.compile(r"(\d{1,3}) ?[x×*] ?(.+)")
_COUNT = re.compile(r"(?i)(\d+)(?:[.,]0)?(?: ?(?:rings?|anillos?|aros?|off|pcs))?")
_ABOUT_A_LANTERN = re.compile(r"(?i)\d+ ?[-+/] ?(?:(?:1? ?lr?|lantern|linterna|1)(?: ?[-+/] ?\d+)?|\d+)")
_MOST_COUNTED = 20


class RingsReader(Reader):
    """`4 mm hard; 3 x 10 mm soft; 20 mm lantern`, or a bare count."""

    def read(self, text: str) -> tuple[Ring, ...] | int:
        """The rings in order, or their number. One whose kind is not said is soft."""
        if counted := _COUNT.fullmatch(text):
            return Count("", 1, _MOST_COUNTED).read(counted[1])
        if _ABOUT_A_LANTERN.fullmatch(text):
            unclear = Text(
                "“{text}” does not say which end is first. List the rings from the follower inward, such as"
                " 3 x 10 mm soft; 20 mm lantern; 2 x 10 mm soft.",
                text=quoted(text),
            )
            raise Unreadable(unclear)
        rings: list[Ring] = []
        for item in Several(Reader()).read(text):
            repeated = _REPEATED.fullmatch(item)
            width, kind = split_length(repeated[2] if repeated else item, LENGTH)
            rings += [Ring(KIND.read(kind) if kind else "soft", width)] * (int(repeated[1]) if repeated else 1)
        kinds = [ring.kind for ring in rings]
        if "soft" not in kinds or kinds.count("lantern") > 1 or len(rings) > MOST_ITEMS:
            raise Unreadable(
                Text("A stack has soft rings, at most one lantern, and at most {most} rings.", most=MOST_ITEMS)
            )
        return tuple(rings)

    def suggestions(self, catalog: Catalog) -> list[str]:
        """Two usual stacks."""
        return ["5 x 10 mm soft", "3 x 10 mm soft; 20 mm lantern; 2 x 10 mm soft"]
