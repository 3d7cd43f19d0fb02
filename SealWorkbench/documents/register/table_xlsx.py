"""The results as a workbook: the user's own, or one made from their text file, with our columns added."""

import io
import posixpath
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from xml.etree import ElementTree
from zipfile import ZIP_DEFLATED, ZipFile

from SealWorkbench.documents.register import table_xml
from SealWorkbench.documents.register.table import IN_DOUBT, Added, is_shifted, number_columns
from SealWorkbench.documents.register.table_columns import Value
from SealWorkbench.inputs.register.reading import OWN_SHEETS, Entry
from SealWorkbench.inputs.register.sheet import text_of

_TEXT_STYLE, _TITLE_STYLE = 1, 2
_PLAIN_NUMBER = re.compile(r"-?(0|[1-9]\d{0,14})([.,]\d+)?")
_EITHER_NUMBER = re.compile(r"(?<![\d.,])[1-9]\d{0,2}[.,]\d{3}(?![\d.,])")
_WIDEST, _ROWS_MEASURED = 40, 200


def workbook_suffix(source: Path) -> str:
    """Excel will not open a workbook with macros under another suffix."""
    return ".xlsm" if source.suffix.lower() == ".xlsm" else ".xlsx"


def write_xlsx(sheets: list[Added], source: Path, path: Path) -> None:
    """Copy the workbook part by part, changing only the sheets of seals and the list of styles."""
    is_text = bool(sheets[0].table.sheet.delimiter)
    with ZipFile(_empty_workbook(sheets[0]) if is_text else source) as theirs:

        def read(part: str) -> str:
            return table_xml.unprefixed(theirs.read(part).decode("utf-8-sig"))

        (book,) = _related(theirs, "", "officeDocument").values()
        changed: dict[str, Iterable[str]] = {}
        styles: dict[str, int] = {}
        for part in _related(theirs, book, "styles").values():
            xml, styles = table_xml.with_styles(read(part))
            changed[part] = [xml]
        parts = _sheet_parts(theirs, book)
        for added in sheets:
            part = next(iter(parts.values())) if is_text else parts[added.table.sheet.name]
            changed[part] = table_xml.with_columns(_filled(read(part), added) if is_text else read(part), added, styles)
            for table in _related(theirs, part, "table").values():
                changed[table] = [table_xml.with_table_columns(read(table), added)]
        with ZipFile(path, "w", ZIP_DEFLATED, compresslevel=3) as ours:
            for part in dict.fromkeys(theirs.namelist()):
                if part not in changed:
                    ours.writestr(part, theirs.read(part))
                    continue
                with io.TextIOWrapper(ours.open(part, "w"), "utf-8", "replace", newline="") as file:
                    file.writelines(changed[part])


def _related(archive: ZipFile, part: str, relation: str) -> dict[str, str]:
    """By their ids, the parts of one sort that a part refers to."""
    folder, name = posixpath.split(part)
    listing = posixpath.join(folder, "_rels", f"{name}.rels")
    if listing not in archive.namelist():
        return {}
    return {
        link.attrib["Id"]: posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/")
        for link in ElementTree.fromstring(archive.read(listing))
        if link.attrib["Type"].endswith(f"/{relation}")
    }


def _sheet_parts(archive: ZipFile, book: str) -> dict[str, str]:
    parts = _related(archive, book, "worksheet")
    return {
        sheet.attrib["name"]: parts[value]
        for sheet in ElementTree.fromstring(archive.read(book)).iterfind("{*}sheets/{*}sheet")
        for key, value in sheet.items()
        if key.endswith("}id") and value in parts
    }


def _empty_workbook(added: Added) -> io.BytesIO:
    """A workbook laid out for a text register. Its rows are put in as XML, which is many times quicker."""
    from openpyxl import Workbook
    from openpyxl.styles import Font

    table, book = added.table, Workbook()
    sheet = book.worksheets[0]
    sheet.title = re.sub(r"[^\w .-]", " ", table.sheet.name).removeprefix(OWN_SHEETS)[:31].strip() or "1"
    sheet["A1"].number_format, sheet["B1"].font = "@", Font(name="Calibri", size=11, bold=True)
    sample = table.sheet.rows[table.header_row - 1 :][:_ROWS_MEASURED]
    for place in range(max(map(len, sample))):
        longest = max(len(text_of(row[place])) for row in sample if place < len(row))
        sheet.column_dimensions[table_xml.letter(place)].width = min(longest + 4, _WIDEST)
    sheet.freeze_panes = f"B{table.first_row}"
    sheet.auto_filter.ref = f"A{table.header_row}:{table_xml.letter(max(added.names))}{len(table.sheet.rows)}"
    book.save(packed := io.BytesIO())
    return packed


def _filled(xml: str, added: Added) -> str:
    return "".join([xml[: xml.index("<sheetData")], "<sheetData>", *_rows(added), xml[xml.index("</sheetData>") :]])


def _rows(added: Added) -> Iterator[str]:
    table, numbers = added.table, number_columns(added.table)
    for number, row in enumerate(table.sheet.rows, 1):
        checked, cells = added.rows.get(number), []
        for place, cell in enumerate(row):
            value: Value = cell if isinstance(cell, str) else text_of(cell)
            if not value:
                continue
            if checked and place in table.columns:
                value = _standing_alone(str(value), checked.entry, table.columns[place].name, place in numbers)
            style = _TITLE_STYLE if number == table.header_row else _TEXT_STYLE if isinstance(value, str) else 0
            cells.append(table_xml.cell_xml(place, number, value, style))
        yield f'<row r="{number}">{"".join(cells)}</row>'


def _standing_alone(text: str, entry: Entry, name: str, is_number: bool) -> Value:
    """An input that means in a workbook what it meant in the text file, where the whole file settled `1.500`."""
    if is_number and is_shifted(entry):
        return f"{text} {IN_DOUBT}"
    if name not in entry.typed:
        return f"{text} {IN_DOUBT}" if is_number and _EITHER_NUMBER.search(text) else text
    typed = entry.typed[name]
    if is_number and _PLAIN_NUMBER.fullmatch(text.strip()) and _PLAIN_NUMBER.fullmatch(first := typed.split()[0]):
        return float(first.replace(",", "."))
    return typed if name != "flange" and _EITHER_NUMBER.search(text) else text
