"""The whole job on a register: check every row, and write the results, the BOM, the overview and the work pack."""

import gc
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from itertools import count
from pathlib import Path
from shutil import copyfile
from typing import NamedTuple

from SealWorkbench.catalog.library import Library
from SealWorkbench.catalog.names import fold, quoted
from SealWorkbench.core.errors import InputError
from SealWorkbench.core.result import Result
from SealWorkbench.core.text import Joined, Term, Text
from SealWorkbench.documents import bom, export
from SealWorkbench.documents.edition import Edition
from SealWorkbench.documents.export import Writer, Written
from SealWorkbench.documents.register.overview import Overview
from SealWorkbench.documents.register.summary import Summary
from SealWorkbench.documents.register.table import ResultTable, write_csv
from SealWorkbench.documents.register.table_xlsx import workbook_suffix, write_xlsx
from SealWorkbench.evaluation.register import check_register
from SealWorkbench.inputs.register.reading import Entry, Register, read_register

MOST_PAPERS = 500
"""The most seals that a work pack holds."""
CHOOSE_FEWER = Text("Choose fewer with --area or --criticality.")
_AREAS_NAMED, _ROWS_A_TICK, _YOUNG_OBJECTS = 40, 25, 20_000


class Filters(NamedTuple):
    """The areas and the criticalities (high, medium, low) of the work pack and its BOM. None listed means all."""

    areas: tuple[str, ...] = ()
    criticalities: tuple[str, ...] = ()

    def admit(self, entry: Entry, result: Result) -> bool:
        """Whether a seal belongs to the work pack."""
        criticality = getattr(result.values.get("criticality"), "name", "")
        is_there = not self.areas or _area_key(entry.typed.get("area", "")) in map(_area_key, self.areas)
        return is_there and (not self.criticalities or criticality in self.criticalities)


class Outcome(NamedTuple):
    """The counts and the first failures, what the reader passed over, and the files."""

    summary: Summary
    remarks: list[Text]
    written: Written


EVERY_SEAL = Filters()


def check_and_write(
    path: Path,
    folder: Path | None,
    edition: Edition,
    library: Library,
    filters: Filters = EVERY_SEAL,
    on_result: Callable[[Result], object] = lambda result: None,
) -> Outcome:
    """Check a register and, given a folder, write its documents. Raises InputError or OSError and changes nothing."""
    if folder:
        export.check_folder(folder, path)
    summary = Summary(edition.style)
    with _collecting_seldom():
        edition.progress(Text("Reading {file}", file=path.name), 0, 1)
        register = read_register(path)
        _check_areas(filters, register)

        def checked() -> Iterator[tuple[Entry, Result]]:
            for done, (entry, result) in enumerate(check_register(register, library)):
                if not done % _ROWS_A_TICK:
                    total = len(register.entries)
                    edition.progress(Text("Checking seal {n} of {total}", n=done + 1, total=total), done, total)
                summary.add(entry, result)
                on_result(result)
                yield entry, result

        if folder:
            written = _Pack(path, register, edition, library, filters).write(checked(), folder)
            return Outcome(summary, register.remarks, written)
        for _ in checked():
            pass
    return Outcome(summary, register.remarks, Written([], []))


class _Pack:
    """Takes from each result as it passes what the documents need. Only those of a work pack are held whole."""

    def __init__(self, path: Path, register: Register, edition: Edition, library: Library, filters: Filters) -> None:
        self.path, self.filters = path, filters
        self.table, self.overview = ResultTable(register, edition.style), Overview(edition, library)
        name = [edition.model_name or path.stem, *filters.areas, *map(Term, filters.criticalities)]
        self.edition = replace(edition, model_name=Joined(name, " · ").render(edition.style))
        self.held: list[Result] = []
        self.count = 0

    def write(self, checked: Iterator[tuple[Entry, Result]], folder: Path) -> Written:
        with tempfile.TemporaryDirectory(prefix="sealwb-") as scratch:
            bill = Path(scratch, export.BOM_FILE)
            bom.write_csv(self._admitted(checked), bill, self.edition)
            writers = [
                *self._table_writers(folder),
                Writer(export.OVERVIEW_FILE, lambda _seals, path, _edition: self.overview.write(path)),
                Writer(export.BOM_FILE, lambda _seals, path, _edition: copyfile(bill, path)),
            ]
            written = export.write_register_set(self.held, folder, self.edition, writers)
        tables = export.earlier_files(folder, export.RESULT_FILES)
        others = [file for file in tables if file not in written.files and not file.samefile(self.path)]
        stale = [export.out_of_date(others, folder)] if others else []
        return written._replace(remarks=[*self._about_papers(), *written.remarks, *stale])

    def _admitted(self, checked: Iterator[tuple[Entry, Result]]) -> Iterator[Result]:
        for entry, result in checked:
            self.table.add(entry, result)
            self.overview.add(result)
            if self.filters.admit(entry, result):
                self.count += 1
                self.held.append(result)
                if self.count > MOST_PAPERS:
                    self.held.clear()
                yield result

    def _table_writers(self, folder: Path) -> Iterator[Writer]:
        sheets, suffix = list(self.table.sheets()), workbook_suffix(self.path)
        stem = next(stem for stem in _stems() if not any(map(self._is_source, folder.glob(f"{stem}.*"))))
        yield Writer(stem + suffix, lambda _seals, path, _edition: write_xlsx(sheets, self.path, path), "openpyxl")
        if sheets[0].table.sheet.delimiter:
            yield Writer(f"{stem}.csv", lambda _seals, path, _edition: write_csv(sheets[0], path))

    def _is_source(self, file: Path) -> bool:
        return any(alike.is_file() and alike.samefile(self.path) for alike in (file, file.with_name(file.name.lower())))

    def _about_papers(self) -> Iterator[Text]:
        if self.count > MOST_PAPERS:
            yield Text(
                "No instructions, report, cutting files or bom.xlsx were written: a work pack holds at most {most}"
                " seals, and this has {n}.",
                most=MOST_PAPERS,
                n=self.count,
            )
            yield CHOOSE_FEWER
        elif not self.count:
            yield Text("No seal has the area and the criticality that were asked for, so there is no work pack.")
        elif any(self.filters):
            yield Text("Seals in the work pack and its BOM: {n}. The results and the overview have all.", n=self.count)


def _stems() -> Iterator[str]:
    yield "results"
    yield from (f"results-{number}" for number in count(2))


def _area_key(area: str) -> str:
    return " ".join(area.casefold().split())


def _check_areas(filters: Filters, register: Register) -> None:
    known = {_area_key(area): area for entry in register.entries if (area := entry.typed.get("area"))}
    for area in filters.areas:
        if not known:
            raise InputError("area", Text("No seal of the register has an area. Add a column called Area."))
        if _area_key(area) not in known:
            names = sorted(known.values(), key=lambda name: (fold(area) not in fold(name), name))
            listed = [*map(quoted, names[:_AREAS_NAMED]), *(["…"] if names[_AREAS_NAMED:] else [])]
            reason = Text("No seal is in “{area}”. The areas are: {known}.", area=quoted(area), known=Joined(listed))
            raise InputError("area", reason)


@contextmanager
def _collecting_seldom() -> Iterator[None]:
    """The collector would otherwise walk the whole register again and again."""
    thresholds = gc.get_threshold()
    gc.set_threshold(_YOUNG_OBJECTS, *thresholds[1:])
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)
