"""Where a sheet's header is, and which of its columns are read."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import NamedTuple

from SealWorkbench.catalog.names import quoted
from SealWorkbench.core.errors import InputError
from SealWorkbench.core.text import Text
from SealWorkbench.inputs.register import header
from SealWorkbench.inputs.register.header import Column
from SealWorkbench.inputs.register.lookalikes import SECTION, duty_in, lookalike
from SealWorkbench.inputs.register.sheet import Cell, Sheet, text_of

_SAMPLED_ROWS = 50


class Table(NamedTuple):
    """A sheet that holds seals. `columns` are those that are understood and `doubted` those that seem misspelt."""

    sheet: Sheet
    header_row: int
    first_row: int
    columns: Mapping[int, Column]
    doubted: Mapping[int, str]

    def title(self, index: int) -> str:
        """A column's title, as it was typed."""
        return text_at(self.sheet.rows[self.header_row - 1], index)


def text_at(cells: Sequence[Cell], index: int) -> str:
    """The text of a row's cell, which may lie past the row's end."""
    return text_of(cells[index]) if index < len(cells) else ""


def texts_in(rows: Iterable[Sequence[Cell]], columns: Collection[int]) -> set[str]:
    """The different texts that some columns hold."""
    return set(map(text_of, {row[index] for row in rows for index in columns if index < len(row)}))


def table_of(sheet: Sheet, remarks: list[Text]) -> Table | None:
    """The sheet's table, if a row near its top names two inputs or more."""
    counts = [header.known_count(row) for row in sheet.rows[: header.HEADER_WITHIN]]
    if (most := max(counts, default=0)) < 2:
        return None
    # A title block names a few inputs too; a second header further down may name one more than the first.
    at = next(at for at, count in enumerate(counts) if count >= max(2, 0.7 * most))
    titles, below = sheet.rows[at], sheet.rows[at + 1 : at + 1 + _SAMPLED_ROWS]
    found = {index: column for index, title in enumerate(titles) if (column := header.column_of(text_of(title)))}
    units = _units_row(found, titles, below[0] if below else ())
    found = {index: column._replace(unit=units.get(index) or column.unit) for index, column in found.items()}
    columns = _one_each(found, titles, remarks)
    given, doubted = {column.name for column in columns.values()}, {}
    for index in sorted(set(range(max(map(len, (titles, *below))))) - set(found)):
        title = text_at(titles, index)
        if name := lookalike(title) or duty_in(title, [text_at(row, index) for row in below]):
            remarks.append(misspelt(title or column_letter(index), name))
            if name not in given:
                doubted[index] = name
    return Table(sheet, at + 1, at + 3 if units else at + 2, columns, doubted)


def misspelt(title: str, name: str) -> Text:
    """What is said of a column that looks like an input."""
    if name == SECTION:
        return Text(
            "The column “{title}” was not read: the packing's section follows from shaft_diameter and bore_diameter."
            " Give both.",
            title=quoted(title),
        )
    words = {"title": quoted(title), "name": name}
    return Text("The column “{title}” was not read. If it is {name}, correct its title or its unit.", **words)


def column_letter(index: int) -> str:
    """A column's name in a spreadsheet, counted from 0."""
    return (column_letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def _units_row(columns: Mapping[int, Column], titles: Sequence[Cell], cells: Sequence[Cell]) -> dict[int, str]:
    """The units of a row under the titles that holds nothing else. A merged title reaches down into it."""
    units = {
        index: header.unit_for(column.name, text.strip("()[] "))
        for index, column in columns.items()
        if (text := text_at(cells, index)) not in ("", text_at(titles, index))
        and text.casefold().rstrip("s:") not in ("unit", "unidad", "unidade")
    }
    return {index: unit for index, unit in units.items() if unit} if None not in units.values() else {}


def _one_each(found: Mapping[int, Column], titles: Sequence[Cell], remarks: list[Text]) -> dict[int, Column]:
    """Of two columns for one input the more plainly titled is read. Between equals nobody can tell."""
    best: dict[str, int] = {}
    for index, column in sorted(found.items(), key=lambda pair: pair[1].rank):
        first = best.setdefault(column.name, index)
        if first == index:
            continue
        both = {"first": text_of(titles[first]), "second": text_of(titles[index]), "name": column.name}
        if found[first].rank == column.rank:
            raise InputError("file", Text("The columns “{first}” and “{second}” both give {name}. Rename one.", **both))
        remarks.append(Text("The column “{second}” was not read: “{first}” gives {name}.", **both))
    return {index: found[index] for index in sorted(best.values())}
