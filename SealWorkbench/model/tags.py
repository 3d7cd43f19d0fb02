"""A seal's tag, and the label that the tree shows for it."""

import itertools
import re
from collections.abc import Container

from FreeCAD import DocumentObject

_DIGITS = "0123456789"


def first_free(prefix: str, taken: Container[str]) -> str:
    """The first of FJ-1, FJ-2… that is not taken."""
    tags = (f"{prefix.rstrip('-')}-{number}" for number in itertools.count(1))
    return next(tag for tag in tags if tag not in taken)


def relabel(obj: DocumentObject, old_tag: str) -> None:
    """The label follows the tag until the user renames the seal. FreeCAD's numbering of a twin is no renaming."""
    is_numbered_twin = old_tag and re.fullmatch(rf"{re.escape(old_tag.rstrip(_DIGITS))}\d{{3,}}", obj.Label)
    if obj.Tag and (obj.Label in (old_tag, obj.Name) or is_numbered_twin):
        obj.Label = obj.Tag
