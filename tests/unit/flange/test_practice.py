"""What a piping engineer expects of everyday standard flanges."""

import pytest

from tests.unit.flange.joints import NPS4, check, statuses


@pytest.mark.parametrize(("rating", "psi"), [(150, 285), (300, 740), (600, 1480), (900, 2220)])
def test_a_class_carries_its_rating_in_psi_and_no_more(rating, psi):
    flange = {"flange": f"NPS 4 class {rating}", "temperature": "100 °F"}
    assert statuses(check(flange, pressure=f"{psi} psi"))["flange_rating"] == "pass"
    assert statuses(check(flange, pressure=f"{psi + 3} psi"))["flange_rating"] == "fail"


def test_a_hot_rating_gains_nothing_from_rounding_in_psi():
    hot = {"flange": "NPS 4 class 150", "temperature": "300 °C"}  # 10.2 bar, which is 147.9 psi
    assert statuses(check(hot, pressure="150 psi"))["flange_rating"] == "fail"


def test_an_en_flange_gains_nothing_from_rounding_in_psi():
    assert statuses(check({"flange": "DN50 PN25"}, pressure="25.1 bar"))["flange_rating"] == "fail"


def test_an_overloaded_flange_names_the_class_that_it_needs():
    assert check(NPS4, pressure="25 bar")["messages"][0].endswith("below 1.00. This duty needs class 300.")


def test_a_small_standard_flange_is_not_told_to_change_its_drilling():
    result = check({"flange": "NPS 1/2 class 150"})
    said = " ".join(result["messages"])
    assert result["status"] == "pass"
    assert "little room round its nuts" in said
    assert "bolt circle" not in said


def test_only_the_missing_dimension_is_asked_for():
    joint = {"bolt_count": 8, "bolt_size": "M16", "bolt_circle": "190 mm", "bolt_hole": "18 mm"}
    assert "Bolt spacing was not checked: give flange_thickness." in check(joint, bore_diameter="100 mm")["messages"]


@pytest.mark.parametrize("fluid", ["chlorine", "hydrogen peroxide", "chlorine dioxide"])
def test_a_corrosive_oxidiser_gets_ptfe_and_no_advice_to_use_graphite(fluid):
    result = check(NPS4, fluid=fluid)
    assert result["values"]["gasket_family"] == "ptfe"
    assert "graphite" not in " ".join(result["messages"])


def test_a_rough_face_is_cured_by_machining():
    assert "Machine the faces" in check(NPS4, face_finish="25 µm")["messages"][0]
