"""Cutting files for sheet gaskets: DXF at 1:1 in millimetres."""

import math
import re
import textwrap
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from SealWorkbench.core.display import Style
from SealWorkbench.core.flange import contours
from SealWorkbench.core.flange.blank import Blank
from SealWorkbench.core.flange.cover import distance_to
from SealWorkbench.core.flange.segments import Plan, Segment
from SealWorkbench.core.flange.spec import FlangeSpec
from SealWorkbench.core.part_key import part_key
from SealWorkbench.core.result import Part, Result
from SealWorkbench.core.text import Joined, Text
from SealWorkbench.core.tightening import Point
from SealWorkbench.documents.bom import counted_tag, stamps, tag_list
from SealWorkbench.documents.edition import Edition
from SealWorkbench.documents.files import replacing
from SealWorkbench.documents.summary import fingerprint_of, printable

CUT, TEXT = "CUT", "TEXT"
_MILLIMETRES = 4
_LINE_CHARACTERS, _NAME_CHARACTERS = 70, 40


@dataclass
class _Job:
    """One gasket on one size of sheet, and the seals that use it."""

    part: Part
    blank: Blank
    sheet: tuple[float, float]
    first_tag: str
    quantity: float = 0
    tags: dict[str, None] = field(default_factory=dict)


def write_cutting_files(results: Iterable[Result], folder: str | Path, edition: Edition) -> list[Path]:
    """Write one file for each distinct sheet gasket of a sound joint, named after the first joint that uses it."""
    jobs: dict[tuple[str, tuple[float, float]], _Job] = {}

    def read(result: Result) -> Result:
        for part in result.parts if result.is_sound else ():
            blank, spec = part.detail, result.spec
            if isinstance(blank, Blank) and blank.is_cut_from_sheet and isinstance(spec, FlangeSpec):
                sheet = spec.gaskets.sheet
                job = jobs.setdefault((part_key(part), sheet), _Job(part, blank, sheet, result.tag))
                job.quantity += part.quantity * result.occurrences
                job.tags[counted_tag(result, edition.style)] = None
        return result

    stamp = Joined(filter(None, stamps(edition, fingerprint_of(map(read, results))).values()), " · ")
    paths: list[Path] = []
    taken: set[str] = set()
    for job in jobs.values():
        edition.progress(Text("Gasket cutting files"), len(paths), len(jobs))
        paths.append(Path(folder, _file_name(job.first_tag, taken)))
        with replacing(paths[-1]) as draft:
            _drawing(job, edition.style, stamp).saveas(draft)
    return paths


def _file_name(tag: str, taken: set[str]) -> str:
    """A name that any file system and any cutter's controller takes, and that no other gasket has in either case."""
    plain = unicodedata.normalize("NFKD", tag).encode("ascii", "ignore").decode()
    stem = name = "-".join(["gasket", *re.findall(r"[A-Za-z0-9_]+", plain)])[:_NAME_CHARACTERS]
    number = 1
    while name.lower() in taken:
        number += 1
        name = f"{stem}_{number}"
    taken.add(name.lower())
    return f"{name}.dxf"


def _drawing(job: _Job, style: Style, stamp: Text) -> Any:
    import ezdxf

    drawing = ezdxf.new("R2010")
    drawing.header["$INSUNITS"], drawing.header["$MEASUREMENT"] = _MILLIMETRES, 1
    for layer, colour in ((CUT, 1), (TEXT, 7)):
        drawing.layers.new(layer, dxfattribs={"color": colour})
    space, plan = drawing.modelspace(), Plan(job.blank)
    segments = plan.segments(job.sheet)
    left, bottom, right, top = contours.box(plan.outer)
    size = max(2.0, max(right - left, top - bottom) / _LINE_CHARACTERS)
    if len(segments) > 1:
        left, bottom, top = 0.0, _draw_segments(space, segments, job.blank.hole, size, style), 0.0
    else:
        _draw_whole(space, plan)
    paragraphs = [*_notes(job, len(segments), style), stamp]
    lines = [line for text in paragraphs for line in textwrap.wrap(printable(text.render(style)), _LINE_CHARACTERS)]
    for line in lines:
        bottom -= 1.8 * size
        _write(space, line, (left, bottom - size), size)
    drawing.set_modelspace_vport(1.2 * (top - bottom), (left + size * _LINE_CHARACTERS / 2, (top + bottom) / 2))
    return drawing


def _notes(job: _Job, pieces: int, style: Style) -> list[Text]:
    """The file is in millimetres whatever the style, and so is what it says of its scale."""
    tags = tag_list(job.tags, style, 3 * _LINE_CHARACTERS)
    sheet = Text("{length:length} × {width:length}", length=job.sheet[0], width=job.sheet[1])
    notes = [
        Text("{quantity} to cut, for {tags}", quantity=int(job.quantity), tags=tags),
        job.part.description,
        Joined(filter(None, (job.part.company_number, part_key(job.part))), " · "),
        Text("Scale 1:1, in millimetres. Cut the layer {layer} only.", layer=CUT),
    ]
    if pieces > 1:
        notes.append(
            Text("{n} segments for a sheet of {sheet}. Join the ends with like numbers.", n=pieces, sheet=sheet)
        )
    if not pieces:
        cure = Text(
            "WARNING: drawn whole, as no segments fit a sheet of {sheet}. Raise sheet_length or sheet_width.",
            sheet=sheet,
        )
        notes.insert(0, cure)
    if job.blank.hole and not job.blank.holes:
        notes.insert(0, Text("WARNING: the bolt holes are not drawn. Give bolt_circle."))
    if job.blank.ribs:
        notes.append(Text("The partitions divide the opening evenly: check them against the pass plates."))
    return notes


def _draw_whole(space: Any, plan: Plan) -> None:
    blank = plan.blank
    for edge, loops in ((blank.outer, [plan.outer]), (None if blank.ribs else blank.inner, plan.windows)):
        if edge and not edge.polygon:
            space.add_circle((0, 0), edge.distance, dxfattribs={"layer": CUT})
        else:
            _cut(space, loops, (), 0.0)
    _cut(space, (), blank.holes, blank.hole)


def _draw_segments(space: Any, segments: list[Segment], hole: float, size: float, style: Style) -> float:
    """One below the other from the origin, each turned as it fits the sheet. Returns the lowest y."""
    floor = 0.0
    for number, segment in enumerate(segments, 1):
        left, bottom, _, top = contours.box(contours.turned(segment.outline, segment.turn))
        _write(space, Text("Segment {n}", n=number).render(style), (0.0, floor - size), size)
        shift = -left, floor - 3.5 * size - top
        loops = [_placed(loop, segment.turn, shift) for loop in (segment.outline, *segment.windows)]
        _cut(space, loops, _placed(segment.holes, segment.turn, shift), hole)
        for joint, place in zip(segment.joints, _placed(segment.joints.values(), segment.turn, shift), strict=True):
            _write(space, str(joint), _beside(loops[0], place, size), 0.8 * size)
        floor = bottom + shift[1] - 3 * size
    return floor


def _beside(outline: contours.Loop, joint: Point, size: float) -> Point:
    """Where to start a number near a joint so that it is off the piece and its lines."""
    around = (contours.towards(joint, math.pi * step / 4, ring * size) for ring in range(1, 6) for step in range(8))
    free = (at for at in around if not contours.encloses(outline, at) and distance_to(outline, at) > size)
    x, y = next(free, joint)
    return x - 0.4 * size, y - 0.4 * size


def _placed(points: Iterable[Point], turn: float, shift: Point) -> contours.Loop:
    return tuple((x + shift[0], y + shift[1]) for x, y in contours.turned(list(points), turn))


def _cut(space: Any, loops: Iterable[contours.Loop], holes: Iterable[Point], hole: float) -> None:
    for loop in loops:
        space.add_lwpolyline(loop, format="xy", dxfattribs={"layer": CUT}).closed = True
    for centre in holes:
        space.add_circle(centre, hole / 2, dxfattribs={"layer": CUT})


def _write(space: Any, words: str, start: Point, size: float) -> None:
    # In DXF text, %% and ^ and \U+ start codes.
    literal = re.sub(r"%(?=%)|\\(?=[UM]\+)", lambda match: f"{match[0]} ", words).replace("^", "^ ")
    space.add_text(literal, dxfattribs={"layer": TEXT, "height": size, "insert": start})
