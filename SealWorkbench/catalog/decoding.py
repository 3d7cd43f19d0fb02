"""Text files as editors and spreadsheets save them."""

import codecs
import re

from SealWorkbench.catalog.names import quoted
from SealWorkbench.core.text import Text

_STRAY = re.compile("[\udc80-\udcff]+")
# What DOS, Macintosh, Central European, Cyrillic and twice-encoded text look like in Windows-1252.
_GARBLED = re.compile("[À-ÖØ-öø-ÿ]{4}|[ÂÃ][¡-¿]|[A-Za-z][‚ƒ„†‡ˆ‰‹›¡¢£¤¥¨¯±³¹¿Ÿ˜](?<!m³)[a-z]|(ø|¡.?)[CF]\\b")
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def decode(data: bytes) -> str:
    """UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark. Raises UnicodeError for anything else."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return data.decode(encoding)
    head = data[:400]
    if head.count(0) > len(head) // 4:
        return data.decode("utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be")
    # Byte by byte, since a UTF-8 file may have had a Windows-1252 word pasted into it.
    return _STRAY.sub(lambda match: _as_windows(match[0]), data.decode("utf-8", "surrogateescape"))


def garbled_in(text: str) -> str:
    """A piece of a text that looks like another code page read as Windows-1252; empty where there is none."""
    found = _GARBLED.search(text)
    return quoted(" ".join(text[max(0, found.start() - 8) : found.end() + 8].split())) if found else ""


def later_format(version: object, latest: int) -> Text | None:
    """Why a file of this format version cannot be read, if it cannot."""
    if str(version).strip().removesuffix(".0") in {str(known) for known in range(1, latest + 1)}:
        return None
    versions = {"found": quoted(version), "known": latest}
    return Text("The file has format {found}, and this release reads up to {known}. Update SealWorkbench.", **versions)


def _as_windows(stray: str) -> str:
    return stray.encode("utf-8", "surrogateescape").decode("cp1252")
