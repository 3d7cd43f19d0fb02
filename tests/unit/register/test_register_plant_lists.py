"""Lists as plants keep them: seals of other sorts, ranges under a unit, and sheets that are read on opening."""

import openpyxl
import pytest

from SealWorkbench.catalog.library import Library
from SealWorkbench.documents.bom_xlsx import write_xlsx
from SealWorkbench.documents.edition import Edition
from SealWorkbench.documents.register import pack
from SealWorkbench.evaluation.register import check_register
from SealWorkbench.inputs.register.reading import read_register

PUMP = (
    "Shaft (mm);Follower length (mm);Box depth (mm);Speed (rpm);Fluid;Pressure (bar);Temperature (°C)",
    "50;30;70;1450;water;4;60",
)


def saved(tmp_path, *lines):
    (tmp_path / "list.csv").write_text("\n".join(lines), "utf-8")
    return tmp_path / "list.csv"


def checked(tmp_path, *lines):
    return [result for _, result in check_register(read_register(saved(tmp_path, *lines)), Library())]


def pump(tmp_path, title, text):
    return checked(tmp_path, f"Tag;{title};{PUMP[0]}", f"P-1;{text};{PUMP[1]}")[0]


@pytest.mark.parametrize("title", ["Seal Type", "Type", "Seal", "Tipo de sello"])
@pytest.mark.parametrize("text", ["Mechanical seal", "Mech. seal, double", "Lip seal", "Labyrinth", "Sello mecánico"])
def test_a_seal_that_is_not_covered_gets_no_figures(tmp_path, title, text):
    result = pump(tmp_path, title, text)
    assert "does not check" in result.errors[0].render()
    assert "gland_load" not in result.values


@pytest.mark.parametrize(
    ("title", "text", "status", "message"),
    [
        ("Seal Type", "Single cartridge", "error", "does not check"),
        ("Type", "Mechanical", "error", "does not check"),
        ("Seal Type", "Model 5610", "warn", "“Model 5610”, under “Seal Type”, was not used"),
        ("Remarks", "now has a mechanical seal", "warn", "under “Remarks”"),
        ("Type", "Double suction pump", "pass", "“Double suction pump”, under “Type”"),
        ("No. of Rings", "6", "pass", "6 soft rings"),
        ("Packing size", "12 mm", "warn", "bore_diameter"),
    ],
)
def test_other_words_of_a_pump_are_told_of(tmp_path, title, text, status, message):
    result = pump(tmp_path, title, text)
    assert result.status == status
    assert any(message in each.render() for each in result.messages)


def test_a_range_takes_its_columns_unit_and_its_files_decimal_mark(tmp_path):
    first, second = checked(
        tmp_path, "Tag;Flange;Pressure (kPa);Temp (°C)", "A;DN50 PN40;FV/1.500;-29 to 80,5", "B;DN50 PN40;ATM;Amb"
    )
    names = ("pressure_min", "pressure", "temperature_min", "temperature")
    assert [first.values[name] for name in names] == pytest.approx([-0.101325, 1.5, -29, 80.5])
    assert (second.values["pressure"], second.values["temperature"]) == (0, 20)


@pytest.mark.parametrize(("others", "frozen", "corner"), [(0, "B2", "B2"), (30, "B2", "AH2"), (30, None, "AH1")])
def test_wide_results_open_at_the_status_beside_the_tags(tmp_path, monkeypatch, others, frozen, corner):
    monkeypatch.setattr(pack, "MOST_PAPERS", 0)
    book = openpyxl.Workbook()
    book.active.append(["Tag", "Flange", "Pressure", *(f"Own {n}" for n in range(others))])
    book.active.append(["A", "DN50 PN16", "5 bar"])
    book.active.freeze_panes = frozen
    book.save(tmp_path / "list.xlsx")
    pack.check_and_write(tmp_path / "list.xlsx", tmp_path / "out", Edition(), Library())
    sheet = openpyxl.load_workbook(tmp_path / "out" / "results.xlsx").active
    assert (sheet.sheet_view.pane.xSplit, sheet.sheet_view.pane.topLeftCell) == (1, corner)
    assert sheet.cell(1, 4 + others).value == "Result: Status"


def test_a_summary_names_no_flag_unless_the_command_line_asks(tmp_path):
    path = saved(tmp_path, "Tag;Flange;Pressure", *(f"A{n};DN50 PN16;5 bar" for n in range(17)))
    text = pack.check_and_write(path, None, Edition(), Library()).summary.text()
    assert "and 2 more" in text
    assert "--" not in text


def test_wrapped_rows_of_the_bill_are_as_high_as_their_text(tmp_path):
    rows = (f"10-P-1001-FL{n};DN50 PN40;5 bar;spiral_wound" for n in range(8))
    write_xlsx(checked(tmp_path, "Tag;Flange;Pressure;Gasket", *rows), tmp_path / "bom.xlsx", Edition())
    sheet = openpyxl.load_workbook(tmp_path / "bom.xlsx").worksheets[0]
    for row in (2, 3):
        assert sheet.cell(row, 5).alignment.wrap_text
        assert (
            sheet.row_dimensions[row].height >= 15 * len(sheet.cell(row, 5).value) / sheet.column_dimensions["E"].width
        )


@pytest.mark.parametrize("sleeve", ["Sleeve dia. (mm)", "Diámetro de camisa (mm)"])
def test_packing_runs_on_the_sleeve_where_a_list_gives_the_shaft_too(tmp_path, sleeve):
    (result,) = checked(tmp_path, f"Tag;Shaft diameter (mm);{sleeve};Box bore (mm);Pressure", "P-1;40;50;70;4 bar")
    assert result.values["shaft_diameter"] == 50
