"""The template's words: its titles, its drop-down lists and its help."""

import openpyxl
import pytest

from SealWorkbench.catalog.library import Library
from SealWorkbench.core.display import Style
from SealWorkbench.documents.register.template import write_template
from SealWorkbench.evaluation.register import check_register
from SealWorkbench.inputs.kinds import KINDS
from SealWorkbench.inputs.register.reading import read_register
from SealWorkbench.inputs.register.seal_types import kind_of


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    path = tmp_path_factory.mktemp("template") / "es.xlsx"
    write_template(path, None, Style("es"))
    return openpyxl.load_workbook(path)


def offered(book, title):
    at = next(book.active.values).index(title)
    return [row[at] for row in book["SealWorkbench lists"].values if row[at]]


def register(tmp_path, *lines):
    (tmp_path / "r.csv").write_text("\n".join(lines), "utf-8")
    return read_register(tmp_path / "r.csv")


def test_the_spanish_template_is_in_spanish(book):
    titles, fluids = set(next(book.active.values)), offered(book, "Fluido")
    assert {"Junta", "Junta tórica", "Holgura de extrusión (mm)"} <= titles
    assert ("agua" in fluids, "water" in fluids) == (True, False)


def test_every_kind_in_the_list_reads_back(book, tmp_path):
    read = register(tmp_path, "Etiqueta;Tipo de sello", *(f"A;{each}" for each in offered(book, "Tipo de sello")))
    assert [kind_of(entry).name for entry in read.entries] == list(KINDS)


def test_an_unknown_kind_under_the_templates_title_is_refused(tmp_path):
    read = register(tmp_path, "Tag,Kind of seal,Shaft (mm),Pressure (bar)", "P-1,Mechanical seal,50,4")
    ((_, result),) = check_register(read, Library())
    assert "“Mechanical seal” is a seal that SealWorkbench does not check" in str(result.errors[0])


def test_a_shared_column_has_each_kinds_choices_and_help(book):
    motions = {
        option for kind in ("packed_gland", "oring_seal") for option in KINDS[kind].inputs["motion"].reader.options
    }
    assert len(offered(book, "Movimiento")) == len(motions)
    assert [row[0] for row in book["SealWorkbench ayuda"].values].count("Movimiento") == 2
    assert all(0 < len(each.prompt) <= 255 for each in book.active.data_validations.dataValidation)
