"""Saying which of a catalogue item's figures no source confirms."""

from collections.abc import Sequence

from SealWorkbench.core.media import Medium
from SealWorkbench.core.text import Text
from SealWorkbench.core.worksheet import Worksheet


def note_item(work: Worksheet, item: object, verified: bool) -> None:
    """Note a gasket, packing, elastomer or spring whose own figures are unverified."""
    if not verified:
        work.note_unverified(Text("The figures of {item} are unverified: confirm them with the maker.", item=item))


def note_metal(work: Worksheet, metal: Text, verified: bool) -> None:
    """Note a metal whose strength is unverified, once however many parts are made of it."""
    if not verified:
        note = Text("The strength of {metal} is unverified: confirm it with its standard.", metal=metal)
        if str(note) not in map(str, work.unverified):
            work.note_unverified(note)


def note_ratings(work: Worksheet, item: object, materials: Sequence[str], media: Sequence[Medium]) -> None:
    """Note each fluid in which no published table confirms the rating of an item's materials."""
    for medium in media:
        if any(not medium.resistance[material].verified for material in materials if material in medium.resistance):
            names = {"item": item, "fluid": medium.label}
            work.note_unverified(
                Text("The rating of {item} in {fluid} is unverified: confirm it with the maker.", **names)
            )
