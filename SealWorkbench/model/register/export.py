"""A document's seals as a register. Only what was typed is written, so what the model gives stays the model's."""

import csv
import re
from collections.abc import Sequence
from pathlib import Path

from FreeCAD import Document, DocumentObject

from SealWorkbench.core.errors import InputError
from SealWorkbench.core.text import Text
from SealWorkbench.documents.bom import as_csv_text
from SealWorkbench.documents.files import replacing
from SealWorkbench.documents.summary import printable
from SealWorkbench.inputs.kinds import KINDS
from SealWorkbench.inputs.register.header import KIND, VERSION
from SealWorkbench.model import preferences
from SealWorkbench.model.outcome import is_readable
from SealWorkbench.model.properties import typed_in
from SealWorkbench.model.seal import seals_in

_PLAIN_NUMBER = re.compile(r"-?(0|[1-9]\d{0,8})(\.\d{1,6})?")
_NEGATIVE = re.compile(r"^-(?=\d)")
_READ_AS_DATE = re.compile(r"(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|ene|abr|ago|dic)[- ]?\d+", re.IGNORECASE)


def export_register(doc: Document, path: Path) -> None:
    """Write one row for each seal, as XLSX or CSV by the file's suffix."""
    writer = {".xlsx": _write_xlsx, ".csv": _write_csv}.get(path.suffix.lower())
    if writer is None:
        raise InputError("file", Text("End the name of {name} with .xlsx or .csv.", name=path.name))
    if not (seals := seals_in(doc)):
        raise InputError("seals", Text("This document has no seal yet. Pick a flange face and press “Flange joint”."))
    rows = _rows(seals)
    with replacing(path) as draft:
        writer(rows, draft)


def _rows(seals: Sequence[DocumentObject]) -> list[list[str]]:
    records = [
        (typed_in(seal) if is_readable(seal) else {"tag": seal.Tag})
        | {KIND: seal.SealKind, VERSION: str(seal.FormatVersion)}
        for seal in seals
    ]
    kinds, typed = {record[KIND] for record in records}, {name for record in records for name in record}
    declared = [each for kind in KINDS.values() if kind.name in kinds for each in kind.declared]
    main, further = (each.name for each in declared if each.main), (e.name for e in declared if e.name in typed)
    names = list(dict.fromkeys(("tag", KIND, VERSION, *main, *further)))
    return [names, *([printable(record.get(name, "")).strip() for name in names] for record in records)]


def _write_csv(rows: list[list[str]], path: Path) -> None:
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file, delimiter=";" if "," in preferences.style().number(0.5) else ",")
        for tag, *cells in rows:
            writer.writerow([f"'{tag}" if _READ_AS_DATE.fullmatch(tag) else as_csv_text(tag), *map(_csv_value, cells)])


def _csv_value(text: str) -> str:
    """A true minus sign keeps `-10 °C` from being taken for a formula, with no apostrophe to puzzle over."""
    return text if _PLAIN_NUMBER.fullmatch(text) else as_csv_text(_NEGATIVE.sub("\N{MINUS SIGN}", text))


def _write_xlsx(rows: list[list[str]], path: Path) -> None:
    try:
        from openpyxl import Workbook
        from openpyxl.styles import Font
    except ImportError:
        reason = Text("XLSX files need the Python package openpyxl. Install it, or save as CSV.")
        raise InputError("file", reason) from None
    book = Workbook()
    sheet = book.active
    sheet.title, sheet.freeze_panes = Text("Seals").render(preferences.style()), "B2"
    for column, texts in enumerate(zip(*rows, strict=True), 1):
        for row, text in enumerate(texts, 1):
            cell = sheet.cell(row, column, text or None)
            cell.data_type, cell.number_format = "s" if text else "n", "@"  # or 1/2 turns into a date when typed
        title = sheet.cell(1, column)
        title.font = Font(bold=True)
        sheet.column_dimensions[title.column_letter].width = min(50, 3 + max(map(len, texts)))
    book.save(path)
