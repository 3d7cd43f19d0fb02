"""What is not understood, yet matters: columns that seem meant for an input, and seals of other sorts."""

import re
from collections.abc import Sequence
from functools import lru_cache

from SealWorkbench.catalog.names import nearest, words
from SealWorkbench.inputs.register.header import BRACKETED, known_titles

DUTIES = {
    "temperature": re.compile(r"\btemp(s?\b|er)|[°º] ?[cf]\b|[℃℉]|\bdeg ?[cf]\b|[(\[][cfk][)\]]"),
    "pressure": re.compile(r"\bpres(s?\b|s?ion|sur)|\bmawp\b|(?<![a-z])(m?bar|psi|kpa|mpa|kgf?/cm[2²])[ag]?\b"),
}
_OTHER_SEALS = re.compile(
    r"\b(?:(?:mech\w*|cartridge|lip|oil|gas|bellows?|magnetic|brush|split|dynamic|carbon ring) ?seal(?:s|ed)?"
    r"|(?:sello|cierre|sellado)s? (?:mec\w*|de (?:labio|cartucho|gas|aceite|fuelle))|labyrinth"
    r"|laberint\w+|reten(?:es)?|seal ?less|mag(?:netic)? drive|canned motor|api plan|[vxu] ring|u cup|quad ring"
    r"|grayloc|techlok|victaulic|tri ?clamp|compact flange)\b"
)
SECTION = "packing_section"
"""No input, since it follows from the shaft and the bore; yet lists of pumps give it."""
_SECTION = re.compile(r"packing (size|section|cross)|(seccion|medida|tamano)( de)?( la)? empaq")
_QUANTITY = re.compile(r"[-+−(\[]?[\d., ]*\S{1,8}")


def lookalike(title: str) -> str | None:
    """The input whose title this one misspells, or has with a unit that does not fit."""
    if _SECTION.match(words(title)):
        return SECTION
    head = match[1] if (match := BRACKETED.fullmatch(title[:200])) else title
    spellings = {
        spelling: name for spelling, (name, rank) in known_titles().items() if len(spelling) > (8 if rank else 3)
    }
    return next(iter(nearest(head, spellings, count=1, cutoff=0.82, containing=False)), None)


@lru_cache(maxsize=4096)
def is_other_seal(text: str) -> bool:
    """Whether a text names a sort of seal that no kind covers."""
    return bool(_OTHER_SEALS.search(words(text[:200])))


def duty_in(title: str, cells: Sequence[str]) -> str | None:
    """Temperature or pressure, where a word or a unit in a column's title or its first cells points to one."""
    texts = [title.lower(), words(title), *(cell.lower() for cell in cells if _QUANTITY.fullmatch(cell[:40]))]
    return next((name for name, sign in DUTIES.items() if any(map(sign.search, texts))), None)
