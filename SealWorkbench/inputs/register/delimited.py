"""CSV and TSV files as spreadsheets and people save them."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from SealWorkbench.catalog.decoding import decode, garbled_in
from SealWorkbench.core.errors import InputError
from SealWorkbench.core.text import Text
from SealWorkbench.inputs.case_file import read_bytes
from SealWorkbench.inputs.register import sheet
from SealWorkbench.inputs.register.header import HEADER_WITHIN, known_count
from SealWorkbench.inputs.register.sheet import Cell, Sheet

_DELIMITERS = ",;\t|"
_DECLARED = re.compile(r'"?sep=(.)"?\r?\n', re.IGNORECASE)


def read_delimited(path: Path, remarks: list[Text]) -> Sheet:
    """The file's one sheet. Its delimiter is the one under which a row reads best as a header."""
    if path.is_file() and path.stat().st_size > sheet.LARGEST_TEXT:
        raise sheet.too_large(sheet.LARGEST_TEXT)
    try:
        text = decode(read_bytes(path)).rstrip("\x1a\0")
    except UnicodeError:
        text = "\0"
    if "\0" in text:
        raise InputError("file", Text("{name} is not a text table. Save it as CSV UTF-8 or as XLSX.", name=path.name))
    if text.rstrip(",;\t\r\n").count("\n" if "\n" in text else "\r") > 1.5 * sheet.MOST_ROWS:
        raise sheet.too_many_rows()
    if sample := garbled_in(text):
        remarks.append(Text("Text such as “{text}” seems to be in another code page. Save as CSV UTF-8.", text=sample))
    if declared := _DECLARED.match(text):
        text, delimiter = text[declared.end() :], declared[1]
    else:
        delimiter = max(_DELIMITERS, key=lambda delimiter: _header_score(text[:100_000], delimiter))
    return Sheet(path.stem, _rows(text, delimiter), delimiter)


def _reader(text: str, delimiter: str) -> Iterator[list[str]]:
    return csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=delimiter != "\t")


def _header_score(text: str, delimiter: str) -> int:
    try:
        return max(map(known_count, islice(_reader(text, delimiter), HEADER_WITHIN)), default=0)
    except csv.Error:
        return 0


def _rows(text: str, delimiter: str) -> list[tuple[Cell, ...]]:
    rows: list[tuple[Cell, ...]] = []
    try:
        for number, cells in enumerate(_reader(text, delimiter), 1):
            rows.append(sheet.trimmed(tuple(cells), number))
    except csv.Error:
        raise sheet.too_long_a_cell(len(rows) + 1) from None
    return rows
