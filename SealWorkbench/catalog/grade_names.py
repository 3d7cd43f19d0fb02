"""Bolting as piping specifications name it: `ASTM A193 Gr. B7 / A194 Gr. 2H`."""

import re

from SealWorkbench.catalog.bolts import GRADES
from SealWorkbench.catalog.library import Catalog
from SealWorkbench.catalog.names import bare_grade, not_known, quoted, words
from SealWorkbench.core.errors import InputError
from SealWorkbench.core.text import Text

_BEFORE_NUT = re.compile(r"(?i)\bc?/?w/|\bc/w\b|[/+&,;(]|\b(?:with|and|con|y)\b|(?=\bS?A[ -]?(?:194|563)|\b2HM?\b)")
_NUT_STANDARD = re.compile(r"^(?:a194m?(?=\d)|a563|saej995|cl)")
_NUT = re.compile(r"2hm?|[3-9]|1[026]|7m?l?|4l|8[a-z]{1,3}|[a-d]|dh")
_STAINLESS = re.compile(r"(?<![\da])(?:304|316)(?!\d)|\b(?:ss|stainless|inox\w*)\b")
_COATING = re.compile(r"\b(?:galv\w*|hdg|zinc\w*|zn|cadmi\w+|ptfe|teflon\w*|xylan|coat\w+|plated|recubiert\w+)\b")


def grade_and_nut(catalog: Catalog, typed: str) -> tuple[str, str]:
    """The grade that a text names, and the nut that it names if that is not the grade's own. Raises InputError."""
    if grade := _grade(catalog, typed):
        return grade, ""
    if coating := _COATING.search(words(typed)):
        reason = Text(
            "“{coating}” changes the threads' friction. Give the grade alone here, and the coating's nut_factor.",
            coating=quoted(coating[0]),
        )
        raise InputError("bolt_material", reason)
    for mark in _BEFORE_NUT.finditer(typed[:120]):
        if not (grade := _grade(catalog, typed[: mark.start()])):
            continue
        rest = typed[mark.end() :].strip(" /+&,;()")
        nut, own = (_NUT_STANDARD.sub("", bare_grade(name)) for name in (rest, catalog.entry(GRADES, grade)[0].nut))
        if nut == own or _grade(catalog, rest) == grade:
            return grade, ""
        if _NUT.fullmatch(nut):
            return grade, rest
        if _grade(catalog, rest):
            raise InputError("bolt_material", Text("“{text}” names two grades of bolt. Keep one.", text=quoted(typed)))
    if _STAINLESS.search(words(typed)):
        steel = Text(
            "“{text}” names a steel, not its strength. Give the grade on the bolt, such as A193 B8M class 1 or A4-70.",
            text=quoted(typed),
        )
        raise InputError("bolt_material", steel)
    raise InputError("bolt_material", not_known(typed, catalog.library.spellings(GRADES)))


def _grade(catalog: Catalog, text: str) -> str:
    bands = catalog.find(GRADES, text) or catalog.find(GRADES, bare_grade(text))
    return bands[0].name if bands else ""
