"""The bill of materials as an Excel workbook."""

import textwrap
from collections.abc import Iterable, Iterator
from functools import lru_cache
from pathlib import Path
from typing import Any

from SealWorkbench.core.result import Result
from SealWorkbench.core.text import Text
from SealWorkbench.documents.bom import COLUMNS, TITLE, Bill, Line, bought_as, stamps
from SealWorkbench.documents.edition import Edition
from SealWorkbench.documents.files import replacing
from SealWorkbench.documents.summary import printable

_TITLES = COLUMNS | {"unit": Text("Unit")}
_WIDTHS = {
    "item": 8,
    "quantity": 12,
    "role": 22,
    "description": 70,
    "used_in": 36,
    "spares": 13,
    "to_order": 12,
    "unit": 10,
    "company_number": 22,
    "key": 22,
}
_WRAPPED = ("role", "description", "used_in", "company_number")
_FIGURES = ("item", "quantity", "spares", "to_order")
_LINE_HEIGHT, _TALLEST_ROW = 15, 409  # points
_MOST_ROWS = 1_048_576


def write_xlsx(results: Iterable[Result], path: str | Path, edition: Edition) -> None:
    """Write a merged sheet, a sheet by seal and the stamps. Each list has its header in the first row."""
    from openpyxl import Workbook

    bill, style = Bill(results, edition), edition.style
    stamped = stamps(edition, bill.fingerprint)
    with replacing(path) as draft:
        book = Workbook(write_only=True)
        book.properties.title, book.properties.creator = TITLE.render(style), printable(edition.company)
        for title, by_seal in ((Text("Merged"), False), (Text("By seal"), True)):
            _write_list(book, title.render(style), bill.lines(by_seal), edition, " · ".join(stamped.values()))
        about = book.create_sheet(Text("Edition").render(style))
        about.column_dimensions["A"].width, about.column_dimensions["B"].width = 22, 60
        if edition.company:
            stamped[Text("Company").render(style)] = printable(edition.company)
        for name, value in (*stamped.items(), (f"{COLUMNS['spares'].render(style)} (%)", edition.spares)):
            about.append([_cell(about, name), _cell(about, value)])
        book.save(draft)


def _write_list(book: Any, title: str, lines: Iterator[Line], edition: Edition, stamp: str) -> None:
    from openpyxl.styles import Alignment

    sheet, count = _new_sheet(book, title, edition, stamp), 1
    wrapping, pieces = Alignment(wrap_text=True, vertical="top"), Text("pcs").render(edition.style)
    figures = Alignment(horizontal="right", vertical="top", indent=1)
    for line in lines:
        if count == _MOST_ROWS:
            sheet, count = _new_sheet(book, title, edition, stamp), 1
        values: dict[str, Any] = line._asdict()
        for name in ("quantity", "spares", "to_order"):
            if values[name] is not None:
                values[name], unit = bought_as(values[name], line.dimension, edition.style)
                values["unit"] = unit or pieces
        cells = {name: _cell(sheet, values.get(name)) for name in _WIDTHS}
        count += 1
        if (height := max(_lines(values[name], _WIDTHS[name]) for name in _WRAPPED)) > 1:
            # LibreOffice does not fit a row to its wrapped text on opening.
            sheet.row_dimensions[count].height = min(_LINE_HEIGHT * height, _TALLEST_ROW)
            for cell in cells.values():
                cell.alignment = wrapping
        for name in _FIGURES:
            cells[name].alignment = figures
        sheet.append(list(cells.values()))
        sheet.row_dimensions.pop(count, None)


@lru_cache(maxsize=1024)
def _lines(text: str, width: int) -> int:
    """How many lines a text takes in a column, erring on the high side: capitals are wider than its unit, the digit."""
    capitals = sum(map(str.isupper, text)) / max(len(text), 1)
    return len(textwrap.wrap(text, int((width - 1) / (1 + 0.4 * capitals))))


def _new_sheet(book: Any, title: str, edition: Edition, stamp: str) -> Any:
    """A sheet that prints one page wide, with its header and the stamp on every page."""
    from openpyxl.styles import Alignment, Font, PatternFill
    from openpyxl.worksheet.properties import PageSetupProperties

    sheet = book.create_sheet(title)
    for letter, width in zip("ABCDEFGHIJ", _WIDTHS.values(), strict=True):
        sheet.column_dimensions[letter].width = width
    is_letter = edition.paper == "Letter" or (not edition.paper and edition.style.units == "us")
    sheet.freeze_panes, sheet.print_title_rows = "A2", "1:1"
    sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    sheet.page_margins.left = sheet.page_margins.right = 0.4  # inches
    setup = sheet.page_setup
    setup.orientation, setup.fitToHeight, setup.paperSize = "landscape", 0, 1 if is_letter else 9
    sheet.oddFooter.left.text, sheet.oddFooter.right.text = stamp[-110:].replace("&", "&&"), "&P / &N"
    header = [_cell(sheet, _TITLES[name].render(edition.style)) for name in _WIDTHS]
    for name, cell in zip(_WIDTHS, header, strict=True):
        cell.font, cell.fill = Font(name="Calibri", size=11, bold=True), PatternFill("solid", fgColor="EBEBEB")
        if name in _FIGURES:
            cell.alignment = Alignment(horizontal="right", indent=1)
    sheet.append(header)
    return sheet


def _cell(sheet: Any, value: object) -> Any:
    """Text is marked as text, or openpyxl would store `=tag` as a formula."""
    from openpyxl.cell import WriteOnlyCell

    if not isinstance(value, str):
        return WriteOnlyCell(sheet, value)
    cell = WriteOnlyCell(sheet, value or None)
    if value:
        cell.data_type = "s"
    if not value[:1].isalpha():
        cell.number_format = "@"  # so that it stays text when it is typed or edited
    return cell
