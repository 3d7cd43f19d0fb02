"""What designers and script authors combine: containers, compounds, their own cells, and slips in a call."""

import FreeCAD
import pytest
from FreeCAD import Vector

from SealWorkbench import api
from SealWorkbench.inputs.kinds import KINDS
from SealWorkbench.model.attachment import attach
from SealWorkbench.model.drawing import make_drawing
from SealWorkbench.model_command import run
from tests.model.files import FIXTURES
from tests.model.joints import DUTY, add_flange, add_joint, add_mate
from tests.model.mounts import add_part, add_seal, face_of, seal_on, shown
from tests.model.plant import words_on
from tests.model.plates import add, plate, wall
from tests.model.test_occurrences import container
from tests.model.test_opening import add_cell
from tests.model.test_survival import AWAY, COMPANY_GASKET, TILT, boolean_cut, step


def seal_in_containers(doc, kind):
    """Picked as in the 3D view, from the topmost container."""
    part = add_part(doc, kind)
    inner = container(doc, part)
    outer = container(doc, inner)
    doc.recompute()
    return part, inner, outer, seal_on(kind, outer, f"{inner.Name}.{part.Name}.{face_of(part, kind)}")


def bolted_plates(doc):
    upper, lower = add(doc, "Upper", plate(0, 10)), add(doc, "Lower", plate(-15, 0))
    return upper, lower, api.make_bolted_joint(upper, wall(upper, 5), load_max="5 kN")


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("is_inner", [True, False])
def test_a_seal_may_join_the_container_from_which_it_was_picked(doc, kind, is_inner):
    _, inner, outer, seal = seal_in_containers(doc, kind)
    before, place = shown(seal), seal.Placement.Base
    step(doc, lambda: (inner if is_inner else outer).addObject(seal))
    step(doc, lambda: setattr(outer, "Placement", TILT))
    assert shown(seal) == before
    assert seal.getGlobalPlacement().Base.isEqual(TILT.multVec(place), 1e-6)
    for move in (doc.undo, doc.undo, doc.redo):
        move()
        doc.recompute()
        assert shown(seal) == before
        assert seal.getGlobalPlacement().Base.isEqual(place, 1e-6)


def test_the_model_command_finds_a_seal_by_any_object_on_its_path(doc, tmp_path):
    part, inner, _, seal = seal_in_containers(doc, "flange_joint")
    add_joint(doc)
    doc.saveAs(str(tmp_path / "nested.FCStd"))
    for obj in (part, inner):
        assert [(each["tag"], each["status"]) for each in run(doc.FileName, obj.Name)] == [(seal.Tag, seal.Status)]


def test_a_compound_that_holds_a_seal_does_not_stand_in_its_way(doc):
    upper, lower, seal = bolted_plates(doc)
    before = api.result(seal)
    doc.addObject("Part::Compound", "Export").Links = [upper, lower, seal]
    doc.recompute()
    assert api.result(seal) == before


def test_a_cell_that_quotes_the_torque_loses_it_with_the_seal(doc):
    _, seal = add_joint(doc)
    duty, quote = add_cell(doc, "=10 bar"), add_cell(doc, "=FlangeJoint.Torque")
    second_hand = add_cell(doc, f"={quote.Name}.A1")
    seal.setExpression("Pressure", f"str({duty.Name}.A1)")
    doc.recompute()
    torque = seal.Torque
    assert second_hand.A1 == torque != ""
    duty.clear("A1")
    doc.recompute()
    assert seal.Torque == quote.A1 == second_hand.A1 == ""
    duty.set("A1", "=10 bar")
    doc.recompute()
    assert torque == second_hand.A1


def test_a_cell_follows_a_part_that_comes_into_the_stack(doc):
    _, _, seal = bolted_plates(doc)
    quote = add_cell(doc, "=BoltedJoint.AutoLayers")
    before = quote.A1
    add(doc, "Third", plate(-30, -15))
    doc.recompute()
    assert quote.A1 == seal.AutoLayers != before


def test_the_inputs_of_a_check_make_the_same_seal(doc):
    case = {"kind": "flange_joint", "tag": "A", "flange": "DN100 PN16", **DUTY}
    seal, link = api.make_flange_joint(doc, **case), doc.addObject("App::Link", "Link")
    link.LinkedObject = seal
    assert api.result(seal) == api.result(link) == api.check(case)


def test_slips_in_a_call_raise_input_errors_and_add_nothing(doc):
    part, face = add_flange(doc)
    foreign = add_mate(FreeCAD.newDocument("Other"))
    slips = [
        ("face", lambda: api.make_flange_joint(part, 7)),
        ("face", lambda: api.make_flange_joint(part, [face])),
        ("face", lambda: api.make_flange_joint("Flange")),
        ("face", lambda: api.make_flange_joint(part, face, mate=part)),
        ("face", lambda: api.make_flange_joint(part, face, mate=foreign)),
        ("kind", lambda: api.make_flange_joint(part, face, kind="oring_seal")),
        ("doc", lambda: api.make_flange_joint(part, face, doc=doc)),
        ("seal", lambda: api.result(part)),
        ("seal", lambda: api.result(Vector())),
    ]
    for name, slip in slips:
        with pytest.raises(api.InputError) as raised:
            slip()
        assert (raised.value.name, doc.Objects) == (name, [part])


def test_the_label_follows_a_tag_that_was_used_twice(doc):
    _, twin = (add_joint(doc, tag="N-1")[1] for _ in range(2))
    twin.Tag = "N-2"
    assert twin.Label == "N-2"
    twin.Label, twin.Tag = "Inlet", "N-3"
    assert twin.Label == "Inlet"


@pytest.mark.parametrize("kind", KINDS)
def test_a_part_that_is_cut_afterwards_is_not_read_in_silence(doc, kind):
    part, seal = add_seal(doc, kind)
    before = api.result(seal)
    cut, tool = boolean_cut(doc, part)
    part.Visibility, tool.Placement.Base = False, AWAY
    doc.recompute()
    assert seal.Status == "warn"
    assert any(message.endswith("Re-attach it to Cut.") for message in seal.Messages)
    attach(seal, [(cut, face_of(cut, kind))])
    doc.recompute()
    assert (seal.Status, api.result(seal)["messages"]) == (before["status"], before["messages"])


def test_a_catalogue_that_comes_later_reaches_the_seal_at_the_next_recompute(doc, monkeypatch):
    seal = api.make_flange_joint(doc, flange="DN100 PN16", gasket=COMPANY_GASKET, **DUTY)
    assert seal.Status == "error"
    monkeypatch.setenv("SEALWB_CATALOG", str(FIXTURES / "catalog"))
    doc.recompute()
    assert seal.Status == api.result(seal)["status"] != "error"


def test_the_papers_warn_of_two_seals_with_one_tag(doc):
    _, twin = (api.make_flange_joint(doc, tag="N-1", flange=f"DN{size} PN16", **DUTY) for size in (100, 200))
    make_drawing(doc)
    assert words_on(doc).count("Several seals have the tag N-1.") == 2
    twin.Tag = "N-2"
    doc.recompute()
    assert "Several seals" not in words_on(doc)
