"""Criticality, costs and emissions of a register's rows, and the overview that shows them."""

import csv
import subprocess
import sys
from collections import Counter
from pathlib import Path

import pytest

from SealWorkbench.catalog.library import Library
from SealWorkbench.core.display import Style
from SealWorkbench.documents.edition import Edition
from SealWorkbench.documents.register.overview import Overview
from SealWorkbench.documents.register.overview_tally import standing_of
from SealWorkbench.evaluation.evaluate import evaluate_case
from SealWorkbench.evaluation.plant import with_plant
from SealWorkbench.evaluation.register import check_register
from SealWorkbench.inputs.register.reading import read_register

EXAMPLE = Path(__file__).parents[2] / "examples" / "digester_register.csv"
SEAL = {"tag": "V-1", "flange": "NPS 4 class 150", "fluid": "water", "pressure": "5 bar", "temperature": "40 °C"}


def seal(library=None, **plant):
    return evaluate_case(SEAL | plant, library or Library())


def said(result):
    return " ".join(map(str, result.messages))


def checked(path):
    return [result for _, result in check_register(read_register(path), Library())]


def page(tmp_path, results, language="en"):
    overview = Overview(Edition(Style(language)))
    for result in results:
        overview.add(standing_of(result))
    overview.write(tmp_path / "overview.html")
    return (tmp_path / "overview.html").read_text("utf-8")


def test_a_seal_without_plant_inputs_is_left_alone():
    result = seal()
    assert with_plant(SEAL, result, Library()) is result
    assert "criticality" not in seal(area="North").values


@pytest.mark.parametrize(
    ("inputs", "safety", "criticality", "assumed"),
    [
        ({"operational_index": 1, "protection_index": 1}, 1, "low", False),
        ({"operational_index": 5, "protection_index": 1}, 1, "high", False),
        ({"operational_index": 2, "fluid": "methanol"}, 4, "medium", False),  # NFPA 1-3-0
        ({"operational_index": 3, "fluid": "methanol"}, 4, "high", False),
        ({"operational_index": 1, "fluid": "methanol", "protection_index": 5}, 5, "high", False),
        ({"operational_index": 1, "fluid": "methanol", "nfpa_fire": 1}, 2, "low", False),
        ({"operational_index": 1, "nfpa_health": 2, "nfpa_fire": 0, "nfpa_reactivity": 0}, 3, "medium", False),
        ({"operational_index": 1}, 5, "high", True),
        ({"protection_index": 1}, 1, "high", True),
        ({"operational_index": 1, "protection_index": 1, "fluid": "black liquor"}, 5, "high", True),
        ({"operational_index": 1, "protection_index": 1, "fluid": "methanol; brew X"}, 5, "high", True),
        ({"operational_index": 1, "protection_index": 1, "nfpa_fire": "x"}, 5, "high", True),
        ({"operational_index": 1, "protection_index": 9, "fluid": "methanol"}, 5, "high", True),
    ],
)
def test_criticality_never_takes_a_missing_figure_as_safe(inputs, safety, criticality, assumed):
    result = seal(**inputs)
    assert (result.values["safety_index"], result.values["criticality"].name) == (safety, criticality)
    assert result.values["criticality_assumed"] == assumed == ("assumes the worst" in said(result))


def test_a_plant_replaces_cells_of_the_matrix(tmp_path):
    (tmp_path / "criticality.csv").write_text("operational_index;safety_index;criticality\n1;1;Alta\n6;1;low\n")
    result = seal(Library(tmp_path), operational_index=1, protection_index=1)
    assert result.values["criticality"].name == "high"
    assert "criticality.csv, line 3" in said(result)


def test_the_ammonia_pump_s_cost_of_failures():
    # Martínez, appendix 1: about 14 million a failure, twice a month, so 336 million a year.
    assert seal(failures_per_year=24, failure_cost=14e6).values["yearly_cost"] == 336e6
    parts = {"parts_cost": 1092390.8, "downtime_hours": "1 h", "hourly_cost": 10906250, "other_cost": 2305472}
    assert seal(failures_per_year=24, **parts).values["failure_cost"] == pytest.approx(14_304_112.8)


def test_payback_is_the_outlay_over_the_saving():
    costs = {"failures_per_year": 3, "failure_cost": 1000, "change_cost": 5000}
    assert seal(**costs, failures_after_change=1).values["payback"] == 2.5
    for result, reason in (
        (seal(**costs, failures_after_change=3), "never pays back"),
        (seal(**costs), "without failures_after_change"),
    ):
        assert "payback" not in result.values
        assert reason in said(result)


def test_downtime_without_its_cost_is_not_free():
    result = seal(failures_per_year=2, parts_cost=100, downtime_hours=8)
    assert "yearly_cost" not in result.values
    assert "hourly_cost" in said(result)


def test_emissions_and_the_leak_threshold():
    leaking = seal(screening="5000 ppm")
    assert leaking.values["emission_rate"] == pytest.approx(14.32, abs=0.005)
    assert (leaking.values["leaking"], leaking.status) == (True, "warn")
    assert seal(screening=500).values["leaking"] is False
    assert seal(screening=200, leak_threshold=100).values["leaking"] is True
    assert "leaking" not in seal(screening=200, leak_threshold="low").values


def test_tightness_agrees_with_the_pvrc_s_class_t2():
    # T2 is 0.002 mg/s for each mm of diameter, and Tp = 0.1243 times the pressure in psi.
    leak = 0.002 * seal().values["gasket_outer_diameter"]
    assert seal(pressure="100 psi", measured_leak_mg_s=leak).values["tightness"] == pytest.approx(12.43, abs=0.02)


def test_a_bad_plant_cell_is_named_by_row_and_column(tmp_path):
    with (tmp_path / "plant.csv").open("w", encoding="utf-8", newline="") as file:
        rows = [[*SEAL, "Operational index"], [*SEAL.values(), 7], ["V-2", *list(SEAL.values())[1:], 2]]
        csv.writer(file).writerows(rows)
    bad, good = checked(tmp_path / "plant.csv")
    assert "Row 2, column F (Operational index)" in str(bad.errors[0])
    assert (bad.values["criticality"].name, good.status) == ("high", "pass")


def test_the_overview_puts_the_worst_first_and_escapes_text(tmp_path):
    results = [
        seal(tag="leaks", screening=5000, area="<i>North</i>"),
        seal(tag="minor", pressure="60 bar", operational_index=1, protection_index=1),
        seal(tag="<b>vital", pressure="60 bar", operational_index=5, protection_index=1),
    ]
    html = page(tmp_path, results)
    assert html.index("&lt;b&gt;vital") < html.index(">minor<") < html.index(">leaks<")
    assert "<i>" not in html
    assert "14.32 g/h" in html
    assert "Fingerprint" in html
    assert "Matriz de criticidad" in page(tmp_path, results, "es")


def test_the_overview_does_not_grow_with_the_register(tmp_path):
    result = seal(screening=900, failures_per_year=1, failure_cost=10)
    html = page(tmp_path, [*[result] * 2000, seal(tag="last", pressure="60 bar")])
    assert len(html) < 60_000
    assert "The first 100 of 2001" in html
    assert html.index(">last<") < html.index(">V-1<")
    assert "20\u00a0000 a year" in html


def test_the_example_is_sound_but_for_its_three_lessons():
    results = checked(EXAMPLE)
    assert {result.tag for result in results if not result.is_sound} == {"HV-104", "HV-303", "CV-43"}
    assert Counter(result.status for result in results)["pass"] >= 30
    assert not any(result.values["criticality_assumed"] for result in results)


def test_the_example_runs_to_a_work_pack(tmp_path):
    command = [sys.executable, "-m", "SealWorkbench", "check", EXAMPLE, "--out", tmp_path]
    run = subprocess.run(command, cwd=EXAMPLE.parents[1], capture_output=True, text=True, check=False)
    assert (run.returncode, "Traceback" in run.stderr) == (1, False)
    assert (tmp_path / "instructions.pdf").read_bytes().startswith(b"%PDF")
    assert "HV-101" in (tmp_path / "bom.csv").read_text("utf-8")
    assert "CV-43" in (tmp_path / "overview.html").read_text("utf-8")
