"""What a register's columns mean, from titles in English or Spanish with or without a unit."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from SealWorkbench.catalog.names import fold, words
from SealWorkbench.core.display import LANGUAGES, Style
from SealWorkbench.inputs.declaration import Input
from SealWorkbench.inputs.kinds import KINDS
from SealWorkbench.inputs.numbers import tidy
from SealWorkbench.inputs.register.plant import PLANT_INPUTS
from SealWorkbench.inputs.register.sheet import Cell
from SealWorkbench.inputs.units import conversion_of

HEADER_WITHIN = 100
"""The rows in which the header is looked for."""
SIZE, RATING, KIND, VERSION = "size", "rating", "kind", "format_version"
ANY_TYPE = 99
"""The rank of a column called “Type”, which need not be the seal's."""
_SLEEVE = -1
"""The rank of a sleeve's diameter: the packing runs on the sleeve, so it goes before the shaft's."""
_SYNONYMS = {
    "tag": "tag no|tag number|equipment tag|id|joint|joint no|joint id|flange no|flange id|"
    "seal|etiqueta|código|identificador|sello|número de brida|equipment no|equipment id|código de equipo",
    KIND: "seal type|sealing type|shaft seal|shaft seal type|tipo de sellado|tipo de cierre|sealing|sellado",
    SIZE: "nps|dn|nominal size|pipe size|flange size|line size|tamaño|diámetro nominal|medida|diámetro|diameter",
    RATING: "class|pn|pressure class|flange class|flange rating|pressure rating|clase|libraje|presión nominal|"
    "ansi class|asme class|serie",
    "pressure": "design pressure|design press|presión de diseño|presión diseño|press|p|operating pressure|"
    "working pressure|presión de operación|presión de trabajo|presión de servicio",
    "temperature": "design temperature|design temp|temperatura de diseño|temperatura diseño|temp de diseño|temp|t|"
    "operating temperature|operating temp|working temperature|temperatura de operación|temperatura de trabajo|"
    "temperatura de servicio",
    "fluid": "medium|service|product|servicio|producto|medio|process fluid|fluido de proceso",
    "gasket": "gasket type|gasket material|tipo de junta|material de junta|gasket spec",
    "facing": "face type|flange facing|flange face|cara",
    "test_pressure": "hydrotest pressure|presión de prueba hidráulica",
    "bolt_count": "bolts|number of bolts|no of bolts|bolt qty|número de pernos|pernos|bolts qty|cantidad de pernos",
    "bolt_size": "bolt diameter|diámetro de pernos|medida de pernos",
    "bolt_material": "bolt grade|stud material|material de pernos|bolt spec|calidad de pernos|grado de pernos",
    "lubricant": "lube|thread lubricant|bolt lubricant|bolt lube|lubricant type|anti-seize|tipo de lubricante",
    "nut_factor": "k factor",
    "shaft_diameter": "shaft|eje|shaft size|sleeve diameter|stem diameter|diámetro de camisa|diámetro de vástago",
    "bore_diameter": "stuffing box bore|box bore|stuffing box diameter|diámetro de la caja|"
    "diámetro interior de la caja|diámetro de paso",
    "rings": "number of rings|ring count|packing rings|number of packing rings|número de anillos|cantidad de anillos",
    "box_depth": "stuffing box depth",
    "speed": "shaft speed|rpm",
    "packing": "packing type|packing material|tipo de empaquetadura|material de empaquetadura",
    "ring": "o-ring size|medida de junta tórica|o-ring|junta tórica",
    "gap": "extrusion gap|holgura de extrusión",
    "equipment": "equipment name|equipment description|nombre del equipo",
    "area": "plant area|process area|process unit|zona|sector",
    # Never without its unit: a bare "Downtime" may be in days.
    "downtime_hours": "downtime h|downtime hr|downtime hrs|parada h|tiempo de parada h",
    "screening": "screening reading",
}
_KIND_TITLES = ("kind of seal", "tipo de sello")
_FALSE_FRIENDS = ("p/n", "día", "dia")
"""A part number is no PN, and a day no diameter."""
_WORDINGS = {
    "pressure": "press|pres|presion|p",
    "temperature": "temp|temperatura|t",
    "design": "des|diseno",
    "operating": "oper|op|operacion",
    "diameter": "dia|diam|diametro|ø",
    "material": "mat|matl",
    "number": "no|nr|num|nro|numero|n",
    "qty": "quantity|cant|cantidad",
    "bolt": "stud|studbolt|bolting",
    "bolts": "studs",
    "pernos": "perno|esparrago|esparragos|tornillo|tornillos",
    "equipment": "equip|eqpt",
    "": "of|de|del|la|los",
}
"""The words of a title that say the same. Those under no word are dropped."""
_SAME_WORD = {other: word for word, others in _WORDINGS.items() for other in others.split("|")}
_OWN_UNITS = {"nps": "NPS", "dn": "DN", "pn": "PN", "rpm": "rpm"}
_SIZE_UNITS = {
    "in": "NPS",
    "inch": "NPS",
    "inches": "NPS",
    "pulg": "NPS",
    "pulgadas": "NPS",
    "nps": "NPS",
    '"': "NPS",
    "mm": "DN",
    "dn": "DN",
}
_CURRENCIES = "usd|us|eur|gbp|chf|cad|aud|jpy|cny|inr|brl|mxn|ars|clp|cop|pen|ves|dollars|dolares|euros|pesos"
_PLAIN_UNITS = {
    "hardness": "shorea|sha",
    "flange_hardness": "hb",
    "downtime_hours": "h|hrs?|hours|horas",
    "hourly_cost": f"(?:{_CURRENCIES})?(?:h|hr|hour|hora)?",
    **dict.fromkeys(("screening", "leak_threshold"), "ppmv?"),
    **dict.fromkeys(("failure_cost", "parts_cost", "other_cost", "change_cost"), _CURRENCIES),
}
"""Patterns for the folded units that a title may give to an input that is a plain number."""
_RATING_UNITS = {"#": "class", "lb": "class", "lbs": "class", "asme": "class", "ansi": "class", "pn": "PN"}
BRACKETED = re.compile(r"(.+?)\s*[(\[{](.*)[)\]}]\s*:?")
_LAST_WORD = re.compile(r"(.+?)(?:[\s_,/]+(?:in |en )?|(?=[°º]))(\S+)")


class Column(NamedTuple):
    """A column that is understood. `rank` tells an input's own name (0) from its synonyms, the plainest first."""

    name: str
    unit: str
    rank: int


@cache
def declared_inputs() -> dict[str, Input]:
    """Every input that a column may hold. Where kinds share a name, the first kind's speaks for all."""
    every = (*(declared for kind in KINDS.values() for declared in kind.declared), *PLANT_INPUTS)
    return {declared.name: declared for declared in reversed(every)}


def _titles() -> Iterator[tuple[str, str, int]]:
    """Each title with its input and its rank. Of two that read alike, the later holds."""
    for name, listed in _SYNONYMS.items():
        yield from ((title, name, rank) for rank, title in enumerate(listed.split("|"), 1))
    for name, declared in declared_inputs().items():
        yield from ((declared.figure.label.render(Style(language)), name, 0) for language in LANGUAGES)
    yield from ((name, name, 0) for name in (*declared_inputs(), SIZE, RATING, KIND, VERSION))
    yield from ((title, KIND, 0) for title in _KIND_TITLES)
    yield from ((title, KIND, ANY_TYPE) for title in ("tipo", "type"))


@cache
def known_titles() -> dict[str, tuple[str, int]]:
    """Each folded title, with its input and its rank."""
    return {fold(title): (name, rank) for title, name, rank in _titles()}


@cache
def _reworded_titles() -> dict[tuple[str, ...], tuple[str, int]]:
    """Each title's gist, with its input and its best rank. A reworded title yields to an input's own."""
    best_last = sorted(_titles(), key=lambda each: -each[2])
    return {_gist(title): (name, max(rank, 1)) for title, name, rank in best_last}


def _gist(title: str) -> tuple[str, ...]:
    """A title's words, written out and in a fixed order.

    >>> _gist("Oper. Press.") == _gist("Presión de operación")
    True
    """
    plain = words(re.sub("['’]", "", title).replace("⌀", "ø").replace("N°", "No "))
    return tuple(sorted(filter(None, (_SAME_WORD.get(word, word) for word in plain.split()))))


def _named(title: str) -> tuple[str, int] | None:
    found = known_titles().get(fold(title)) or _reworded_titles().get(_gist(title))
    is_sleeve = not {"sleeve", "camisa"}.isdisjoint(words(title).split())
    return (found[0], _SLEEVE) if found and is_sleeve else found


@lru_cache(maxsize=4096)
def column_of(title: str) -> Column | None:
    """What a title such as `Presión [psi]` stands for. Words that are no fitting unit make it another column."""
    title = tidy(title).rstrip("*: ")
    if len(title) > 80 or title.casefold() in _FALSE_FRIENDS:
        return None
    if found := _named(title):
        return Column(found[0], _OWN_UNITS.get(fold(title), ""), found[1])
    for pattern in (BRACKETED, _LAST_WORD):
        for head, unit in _splits(pattern, title):
            if (found := _named(head)) and (read := unit_for(found[0], unit)) is not None:
                return Column(found[0], read, found[1])
    return None


def _splits(pattern: re.Pattern[str], title: str) -> Iterable[tuple[str, str]]:
    if match := pattern.fullmatch(title):
        yield match[1], match[2].strip()
    if pattern is _LAST_WORD:
        words = re.split(r"([\s_,]+)", title)
        yield from (("".join(words[:cut]), "".join(words[cut + 1 :])) for cut in range(1, len(words), 2))


def unit_for(name: str, unit: str) -> str | None:
    """A unit as it is put after a column's bare numbers; None where it does not suit the input."""
    if name in (SIZE, RATING):
        return (_SIZE_UNITS if name == SIZE else _RATING_UNITS).get(unit.lower())
    declared = declared_inputs().get(name)
    dimension = declared.reader.dimension if declared else ""
    if name == "preload" and unit == "%":
        return unit
    if name == "bolt_size" and _SIZE_UNITS.get(unit.lower()) == "NPS":
        return '"'
    if dimension:
        return unit if conversion_of(unit, dimension) else None
    is_plain = name in _PLAIN_UNITS and re.fullmatch(_PLAIN_UNITS[name], fold(unit))
    return "" if is_plain or unit in ("-", "–", "") else None


def known_count(cells: Sequence[Cell]) -> int:
    """How many different inputs a row names."""
    return len({column.name for cell in cells if isinstance(cell, str) and (column := column_of(cell))})
