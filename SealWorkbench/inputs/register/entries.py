"""A table's rows, as the inputs of one seal each."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

from SealWorkbench.catalog.names import quoted
from SealWorkbench.core.errors import InputError
from SealWorkbench.core.text import Text
from SealWorkbench.inputs.declaration import Number
from SealWorkbench.inputs.numbers import Unreadable
from SealWorkbench.inputs.register import header
from SealWorkbench.inputs.register.cells import typed_text, with_flange
from SealWorkbench.inputs.register.decimals import decimal_marks
from SealWorkbench.inputs.register.lookalikes import is_other_seal
from SealWorkbench.inputs.register.sheet import Cell, text_of
from SealWorkbench.inputs.register.table import Table, texts_in

_BLANKS = {"", "-", "--", "–", "—", "n/a", "n.a.", "na", "n/d", "s/d", "null"}
_HOLDS_NUMBERS = ("layers", "rings", "secondary_rings", "preload")
_CELLS_REMEMBERED = 8192
_TOTALS = ("total", "totals", "subtotal", "grand total", "totales", "suma")


class Entry(NamedTuple):
    """One row: its inputs as they would be typed, the column of each, and the cells that could not be read."""

    table: Table
    row: int
    typed: dict[str, str]
    sources: Mapping[str, int]
    errors: list[InputError]
    other_seals: tuple[tuple[str, str], ...] = ()
    """The title and the text of each cell that names a seal which is not covered, unless the row names a flange."""

    @property
    def cells(self) -> tuple[Cell, ...]:
        """The row as the file has it."""
        return self.table.sheet.rows[self.row - 1]


def entries_of(table: Table, remarks: list[Text]) -> Iterator[Entry]:
    """Every row that is a seal. Raises InputError where a different header follows the first."""
    sheet, columns = table.sheet, table.columns
    body = sheet.rows[table.first_row - 1 :]
    numeric = [index for index, column in columns.items() if sheet.delimiter and _holds_numbers(column.name)]
    marks = dict.fromkeys(numeric, decimal_marks(texts_in(body, numeric)))
    # Most cells of a register repeat one above them.
    read = lru_cache(maxsize=_CELLS_REMEMBERED, typed=True)(
        lambda cell, index: typed_text(cell, columns[index], marks.get(index), sheet.delimiter)
    )
    sources = {column.name: index for index, column in columns.items()}
    if header.SIZE in sources:
        sources = dict.fromkeys(("flange", "bolt_size"), sources[header.SIZE]) | sources
    width = max(map(len, sheet.rows[: table.first_row - 1]))
    for number, row in enumerate(body, table.first_row):
        filled = [index for index, cell in enumerate(row) if cell != "" and index in columns and _is_filled(cell)]
        if not filled or _repeats_header(table, number, filled[0]):
            continue
        errors = _misplaced(row, width, sheet.delimiter)
        if not errors and (remark := _no_seal(row, number)):
            remarks.append(remark)
            continue
        typed = {}
        for index in filled:
            try:
                typed[columns[index].name] = read(row[index], index)
            except Unreadable as error:
                errors.append(InputError(columns[index].name, error.reason))
        try:
            typed = with_flange(typed)
        except InputError as error:
            errors.append(error)
        yield Entry(table, number, typed, sources, errors, () if "flange" in typed else _other_seals(table, row))


def _other_seals(table: Table, row: tuple[Cell, ...]) -> tuple[tuple[str, str], ...]:
    texts = ((index, cell) for index, cell in enumerate(row) if cell and isinstance(cell, str))
    return tuple((table.title(index), text) for index, text in texts if is_other_seal(text))


def _is_filled(cell: Cell) -> bool:
    return text_of(cell).lower() not in _BLANKS


def _holds_numbers(name: str) -> bool:
    declared = header.declared_inputs().get(name)
    return name in _HOLDS_NUMBERS or (declared is not None and isinstance(declared.reader, Number))


def _repeats_header(table: Table, number: int, first: int) -> bool:
    """Whether a row is the header again, as on each page of a printed list."""
    rows = table.sheet.rows
    row = rows[number - 1]
    if row in rows[table.header_row - 1 : table.first_row - 1]:
        return True
    if header.column_of(text_of(row[first])) and header.known_count(row) > max(1, len(table.columns) / 2):
        where = {"row": str(number), "name": table.sheet.name}
        raise InputError("file", Text("Row {row} of {name} is another header. Give each table its own sheet.", **where))
    return False


def _no_seal(row: tuple[Cell, ...], number: int) -> Text | None:
    """Why a heading or a total is passed over."""
    first, *others = filter(None, map(text_of, row))
    if not others:
        return Text("Row {row} holds only “{text}”, and was passed over.", row=str(number), text=quoted(first))
    if first.lower().rstrip(":") in _TOTALS:
        return Text("Row {row} is a total, and was passed over.", row=str(number))
    return None


def _misplaced(row: tuple[Cell, ...], width: int, delimiter: str) -> list[InputError]:
    """A delimiter or a quote out of place in a text file shifts the cells, or swallows the rows below."""
    if not delimiter:
        return []
    if len(row) > width:
        reason = Text("It has more cells than the header. Quote a cell that holds the delimiter, or title the column.")
    elif any(text.count(delimiter) >= width - 1 > 1 for text in map(str, row) if "\n" in text):
        reason = Text("A quote is not closed, so the rows below it were read as part of one cell.")
    else:
        return []
    return [InputError("row", reason)]
