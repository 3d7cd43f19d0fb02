"""Parts whose ports, slots, serrations, inch sizes or split faces invite a wrong reading."""

from math import atan2, degrees

import Part
import pytest
from FreeCAD import Placement, Rotation, Vector

from SealWorkbench import api
from SealWorkbench.core.errors import InputError
from SealWorkbench.model.attachment import read_attachment
from SealWorkbench.model.faces.bolt_holes import read_bolt_holes
from SealWorkbench.model.faces.groove import read_groove
from SealWorkbench.model.faces.search import find_flanges
from SealWorkbench.model.faces.stuffing_box import read_stuffing_box
from tests.model.boxes import add_pump, side, stuffing_box
from tests.model.grooves import cover
from tests.model.joints import DUTY
from tests.model.plates import add, plate, wall
from tests.model.shapes import UP, drilled, face_at, face_name, on_circle, plate_flange, ring, rod, turned
from tests.model.test_faces_flange import ON_RIM, RAISED, check, read, refusal

BOLTS = {"bolt_count": 8, "bolt_circle": 180, "bolt_hole": 18}
TILT = Placement(Vector(1234.5, -987.6, 321), Rotation(Vector(1, 2, 3), 47))


def block(length, width, bottom, top):
    return Part.makeBox(length, width, top - bottom, Vector(-length / 2, -width / 2, bottom))


def cut_at(shape, tool, points):
    return shape.cut([tool.translated(Vector(x, y, 0)) for x, y in points]).Solids[0]


def slot(x, y, length, width, angle=0):
    ends = [rod(width, -30, 5, along) for along in (-length / 2, length / 2)]
    return block(length, width, -30, 5).fuse(ends).removeSplitter().rotate(Vector(), UP, angle).translate((x, y, 0))


def check_picked_and_found(shape, point, expected):
    check(read(shape, *point), expected)
    ((name, found),) = find_flanges(shape)
    check(found, expected)
    return name


def measured(reader, shape, *point):
    return reader(shape, face_at(shape, *point)).measured()


def test_the_ports_of_a_lid_are_not_its_bolts():
    lid = drilled(plate_flange(220, 0, 12, 8, 200, 9), on_circle(6, 120), 25)
    check_picked_and_found(lid, (5, 5, 0), {"bolt_count": 8, "bolt_circle": 200})


@pytest.mark.parametrize("port", [11, 25])
def test_the_ports_in_a_raised_face_are_not_its_bolts(port):
    check_picked_and_found(drilled(plate_flange(bore=0, raised=3), on_circle(3, 80), port), (5, 5, 3), BOLTS)


def test_many_screws_in_a_raised_face_make_no_second_flange():
    shape = drilled(plate_flange(300, 60, 22, 4, 260, 22, 3, 130), on_circle(24, 100), 5, -8, 3)
    check_picked_and_found(shape, (35, 5, 3), {"bolt_count": 4, "bolt_circle": 260})


def test_a_pad_with_an_opening_keeps_its_own_bolts():
    padded = plate_flange(300, 30, 22, 12, 260, 22).fuse(ring(110, 30, 0, 12)).removeSplitter()
    check(read(drilled(padded, on_circle(4, 85), 10.2, -5, 12), 20, 3, 12), {"bolt_count": 4, "bolt_circle": 85})


def test_two_ports_of_a_manifold_are_not_one_flange():
    holes = [(port + x, y) for port in (-80, 80) for x in (-26.2, 26.2) for y in (-13.1, 13.1)]
    manifold = drilled(drilled(block(300, 100, -40, 0), [(-80, 0), (80, 0)], 25), holes, 8.5, -20)
    assert "more than one bolt pattern" in refusal(manifold, 0, 3, 0)


def test_tapped_holes_complete_a_valves_bolt_circle():
    points = on_circle(12, 295)
    tapped = points[:2] + points[6:8]
    body = drilled(drilled(ring(340, 200, -26, 0), set(points) - set(tapped), 22), tapped, 17.5, -20)
    expected = {"bolt_count": 12, "bolt_circle": 295, "bolt_hole": 22, "flange_thickness": 26, "evenly_spaced": True}
    check_picked_and_found(body, (110, 3, 0), expected)


def test_the_ends_of_neighbouring_slots_make_no_holes():
    slots = [slot(x, y, 8, 22, degrees(atan2(y, x))) for x, y in on_circle(12, 210)]
    check_picked_and_found(ring(260, 150, -20, 0).cut(slots), (127, 2, 0), {"bolt_count": 12, "bolt_circle": 210})
    bar = block(200, 60, -10, 0).cut([slot(x, 3, 6, 10) for x in (-50, -25, 25, 50)])
    assert measured(read_bolt_holes, bar, 90, 20, 0)["bolt_count"] == 4


def test_a_deep_counterbore_is_not_the_blind_hole_below_it():
    drill = turned((0, 0), (7, 0), (7, -12), (4.25, -12), (4.25, -22), (0, -24.5))
    shape = cut_at(ring(120, 40, -40, 0), drill, on_circle(4, 90))
    check(read(shape, 30, 3, 0), {"bolt_hole": 8.5, "flange_thickness": 10, "blind": True})


def test_the_root_of_a_modelled_thread_is_no_counterbore():
    pitch = ((4.9, 0), (4.9, 0.5), (6, 1.125), (6, 1.375))
    tap = turned((0, -8), *((r, start + z) for start in range(-8, 0, 2) for r, z in pitch), (4.9, 0), (0, 0))
    check(read(cut_at(ring(150, 50, -8, 0), tap, on_circle(4, 110)), 40, 3, 0), {"flange_thickness": 8})


def test_a_large_face_in_quarters_keeps_all_its_bolts():
    whole = plate_flange(1000, 800, 50, 48, 930, 30, 3, 880)
    sheet = Part.makePlane(1200, 200, Vector(0, -600, -100), Vector(1, 0, 0), Vector(0, 1, 0))
    _, pieces = whole.generalFuse([whole.Shells[0].section(sheet.rotated(Vector(), UP, a)) for a in (0, 90)])
    (shape,) = pieces[0]
    assert len(shape.Faces) > len(whole.Faces) + 12
    check_picked_and_found(shape, (420, 5, 3), {"bolt_count": 48, "bolt_circle": 930, "flange_outer_diameter": 1000})


@pytest.mark.parametrize("margin", [0, 1])
def test_sharp_serrations_are_the_raised_face(margin):
    teeth = [(79 - margin - step / 2, 3 - 0.1 * (step % 2)) for step in range(43 - 4 * margin)]
    front = [(79, 3), *teeth, (58, 3)] if margin else teeth
    shape = drilled(turned((58, -22), (110, -22), (110, 0), (79, 0), *front), on_circle(8, 180), 18)
    name = check_picked_and_found(shape, ON_RIM, RAISED)
    assert name == face_name(shape, *((78.5, 1, 3) if margin else ON_RIM))


def test_a_stub_end_that_touches_its_mate_is_no_gasket():
    stub = turned((51, -80), (57, -80), (57, 0), (79, 0), (79, 6), (51, 6))
    mate = plate_flange(raised=3).rotate(Vector(0, 0, 4.5), Vector(1, 0, 0), 180)
    flange = read(Part.makeCompound([plate_flange(), stub, mate]), *ON_RIM)
    check(flange, {"raised_face_height": 6, "face_outer_diameter": 158, "bore_diameter": 102})


@pytest.mark.parametrize("point", [(72, 3, 6.4), ON_RIM, (55, 3, 0)])
def test_a_large_tongue_is_no_female_face(point):
    """NPS 4, ASME B16.5."""
    tongue = [(78.6, 0), (78.6, 6.4), (65.9, 6.4), (65.9, 0)]
    shape = drilled(turned((51, -22), (110, -22), (110, 0), *tongue, (51, 0)), on_circle(8, 190.5), 19)
    expected = {"facing": "tongue_groove", "face_outer_diameter": 157.2, "face_inner_diameter": 131.8}
    check_picked_and_found(shape, point, expected)


def test_a_spigot_with_a_groove_at_its_root_is_no_raised_face():
    plug = turned((0, -5), (48, -5), (48, 0), (35.7, 0), (35.7, 4), (38, 4), (38, 9), (0, 9))
    check_picked_and_found(drilled(plug, on_circle(6, 86), 4), (46, 3, 0), {"facing": "flat"})


def test_the_knuckle_of_a_dished_cover_is_not_its_bore():
    pocket = rod(116, -60, 0)
    pocket = pocket.makeFillet(20, [edge for edge in pocket.Edges if edge.isClosed() and edge.Vertexes[0].Z < -1])
    shape = plate_flange(bore=0).fuse(rod(128, -66, -22)).cut(pocket).removeSplitter()
    check(read(shape, *ON_RIM), {"bore_diameter": 116})


@pytest.mark.parametrize("size", [6.35, 19.05])
def test_inch_holes_stay_alike_when_tilted(size):
    bar = drilled(block(400, 60, -6.35, 0), [(50.8 * step, 0) for step in range(-3, 4)], size)
    box = drilled(stuffing_box(studs=()), on_circle(6, 127), size, -20, 0)
    for reader, shape, point, count in (
        (read_bolt_holes, bar, (190, 20, 0), 7),
        (read_stuffing_box, box, (0, -42.5, -9), 6),
    ):
        shape.transformShape(TILT.toMatrix(), True)
        assert measured(reader, shape, *TILT.multVec(Vector(*point)))["bolt_count"] == count


def test_inch_plates_make_an_even_stack_when_tilted(doc):
    points = [(x, y) for x in (-40, 0, 40) for y in (-25, 25)]
    shape = Part.makeCompound([plate(-6.35, 0, points=points), plate(-19.05, -6.35, points=points)])
    name = face_name(shape, 55, 35, 0)
    shape.transformShape(TILT.toMatrix(), True)
    assert not read_attachment(api.make_bolted_joint(add(doc, "Plates", shape), name)).measured["uneven_stack"]


@pytest.mark.parametrize("splines", [False, True])
@pytest.mark.parametrize("normal", [UP, Vector(1, 0, 0), Vector(1, 1, 2)])
def test_the_head_on_a_lone_plate_is_mirrored_with_it(doc, normal, splines):
    part = add(doc, "Plate", plate(0, 10).toNurbs() if splines else plate(0, 10))
    mirror = doc.addObject("Part::Mirroring", "Mirror")
    mirror.Source, mirror.Base, mirror.Normal = part, Vector(200, 0, 200), normal
    doc.recompute()
    ours, theirs = (api.make_bolted_joint(each, wall(part, 5)).Placement.Base for each in (part, mirror))
    assert Part.Vertex(ours).mirror(mirror.Base, normal).Vertexes[0].Point.isEqual(theirs, 1e-4)


def test_a_plate_that_is_turned_over_takes_its_head_along(doc):
    part = add(doc, "Plate", plate(0, 10))
    seal = api.make_bolted_joint(part, wall(part, 5))
    seat = seal.Placement.Base
    part.Placement = Placement(Vector(), Rotation(Vector(1, 0, 0), 180))
    doc.recompute()
    assert seal.Placement.Base.isEqual(part.Placement.multVec(seat), 1e-6)


def test_the_holes_in_a_square_pad_are_a_bolted_joint_of_their_own():
    base = drilled(block(200, 200, -15, 0), on_circle(4, 240), 18)
    padded = drilled(base.fuse(block(60, 60, 0, 5)).removeSplitter(), [(-20, 0), (20, 0)], 6.6)
    assert measured(read_bolt_holes, padded, 0, 20, 5)["bolt_hole"] == 6.6


def test_studs_in_lugs_behind_the_mouth_are_read_and_casing_bolts_are_not():
    body = rod(70, -70, 0).fuse(block(220, 30, -25, -10)).cut([rod(44, -50, 0), rod(29, -70, 0)]).removeSplitter()
    for reach, count in ((50, 2), (95, None)):
        shape = drilled(body, [(reach, 0), (-reach, 0)], 13)
        assert measured(read_stuffing_box, shape, 0, 22, -5).get("bolt_count") == count


def test_a_tapered_port_is_read():
    shape = stuffing_box(port=0).cut(Part.makeCone(5.2, 6.6, 45, Vector(0, 38, -35), Vector(0, 1, 0)))
    found = measured(read_stuffing_box, shape, 0, -42.5, -10)
    assert (found["port_position"], found["port_diameter"]) == pytest.approx((35, 10.7), abs=0.05)


def test_a_throat_may_end_blind_but_a_pocket_is_no_box():
    valve = turned((11, 0), (20, 0), (20, -90), (0, -90), (0, -80), (6.2, -76), (6.2, -33), (11, -30))
    assert measured(read_stuffing_box, valve, 0, 11, -10)["box_depth"] == 30
    pocket = turned((11, 0), (20, 0), (20, -40), (0, -40), (0, -30), (10, -30), (11, -29))
    with pytest.raises(InputError, match="no stuffing box"):
        measured(read_stuffing_box, pocket, 0, 11, -10)


@pytest.mark.parametrize(("inner", "length", "depth"), [(65.4, 15, 60), (66, 10, 65), (65, 15, 75), (65.4, 10, 75)])
def test_a_throat_bush_shortens_the_box_and_a_modelled_ring_does_not(doc, inner, length, depth):
    box, _ = add_pump(doc)
    insert = add(doc, "Insert", ring(85, inner, -75, length - 75))
    seal = api.make_packed_gland(box, side(box, 85), **DUTY, speed="900 rpm")
    assert (read_attachment(seal).measured["box_depth"], insert in seal.OtherParts) == (depth, depth < 75)


@pytest.mark.parametrize("floor", [-2, -18])
def test_a_counterbore_round_a_port_holds_a_ring(doc, floor):
    part = add(doc, "Block", block(60, 60, -20, 0).cut([rod(12, -20, 0), rod(19, -2, 0), rod(19, -20, -18)]))
    seal = api.make_oring_seal(part, face_name(part.Shape, 8, 1, floor), **DUTY)
    result = api.result(seal)
    sizes = [result["values"][f"groove_{name}"] for name in ("inner_diameter", "outer_diameter", "width", "depth")]
    assert sizes == pytest.approx([12, 19, 3.5, 2])
    assert any("no inner wall" in text for text in result["messages"])
    assert "inner_wall" not in [each["id"] for each in result["checks"]]
    seal.PressureSide = "outside"
    doc.recompute()
    assert {each["id"]: each["status"] for each in api.result(seal)["checks"]}["inner_wall"] == "warn"


def test_a_screws_counterbore_and_the_land_beside_a_groove_hold_no_ring():
    lipped = cover(30, 3, 2).fuse(ring(50, 44, 0, 2)).removeSplitter()
    for shape, point in ((plate(0, 25).cut(rod(18, 14, 25)), (0, 7, 14)), (lipped, (0, 20, 0))):
        with pytest.raises(InputError, match="no O-ring groove"):
            measured(read_groove, shape, *point)
