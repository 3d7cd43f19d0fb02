"""What the reader needs of openpyxl's private sheet parser: 3.0 comes with FreeCAD 0.20, and 3.1 with 1.0."""

from datetime import datetime

import openpyxl
import pytest
from openpyxl.utils.datetime import CALENDAR_MAC_1904, CALENDAR_WINDOWS_1900

from SealWorkbench.inputs.register.sheet import Uncalculated, text_of
from SealWorkbench.inputs.register.workbook import read_workbook


@pytest.mark.parametrize("epoch", [CALENDAR_WINDOWS_1900, CALENDAR_MAC_1904])
def test_every_sort_of_cell_comes_through_the_private_parser(tmp_path, epoch):
    book, day = openpyxl.Workbook(), datetime(2024, 1, 2)
    book.epoch, page = epoch, book.active
    page.append(["merged", 7.5, None, True, day, "=1+1", 750])
    page["G1"].number_format = '0" kPa"'
    page["B2"], page["B4"] = 1, "after a gap"
    page.merge_cells("A1:A2")
    book.save(tmp_path / "r.xlsx")
    (sheet,) = read_workbook(tmp_path / "r.xlsx", [])
    (*plain, formula, with_unit), *others = sheet.rows
    assert plain == ["merged", 7.5, None, True, day]
    assert isinstance(formula, Uncalculated)
    assert text_of(with_unit) == "750 kPa"
    assert others == [("merged", 1), (), (None, "after a gap")]
