"""Checking rows in batches, and keeping of each result only what the register's files need."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from SealWorkbench.catalog.library import Library
from SealWorkbench.core.display import Style
from SealWorkbench.core.result import Part, Result
from SealWorkbench.documents.bom import Order, order_of
from SealWorkbench.documents.register.overview_tally import Standing, standing_of
from SealWorkbench.documents.register.table_columns import Value, cells_of
from SealWorkbench.evaluation.register import Row, check_row
from SealWorkbench.inputs.register.reading import Entry


class Filters(NamedTuple):
    """The areas and the criticalities (high, medium, low) of the work pack and its BOM. None listed means all."""

    areas: tuple[str, ...] = ()
    criticalities: tuple[str, ...] = ()

    def admit(self, entry: Entry, result: Result) -> bool:
        """Whether a seal belongs to the work pack."""
        criticality = getattr(result.values.get("criticality"), "name", "")
        is_there = not self.areas or area_key(entry.typed.get("area", "")) in map(area_key, self.areas)
        return is_there and (not self.criticalities or criticality in self.criticalities)


def area_key(area: str) -> str:
    """What the spellings of one area share."""
    return " ".join(area.casefold().split())


class Filed(NamedTuple):
    """A result as the table, the overview and the BOM take it. A seal outside the work pack has no `order`."""

    cells: tuple[Value, ...]
    standing: Standing
    order: Order | None


class Extract(NamedTuple):
    """What is left of a result: little enough to keep for every row, and to send from one process to another."""

    status: str
    printed: str
    filed: Filed | None


@dataclass(frozen=True)
class Extractor:
    """Checks a batch of rows. With no `filters` nothing is filed; `printed` words a result for the terminal."""

    library: Library
    style: Style
    filters: Filters | None
    printed: Callable[[Result], str] | None

    def __call__(self, rows: list[Row]) -> list[Extract]:
        """An extract for each row, in their order."""
        parts: dict[str, Part] = {}
        # Python runs a quarter faster through rows of one kind than through a mixture.
        alike = sorted(range(len(rows)), key=lambda index: tuple(rows[index].entry.typed))
        extracts = {index: self._extract(rows[index], parts) for index in alike}
        return [extracts[index] for index in range(len(rows))]

    def _extract(self, row: Row, parts: dict[str, Part]) -> Extract:
        result, filed = check_row(row, self.library), None
        if self.filters is not None:
            order = order_of(result, self.style, parts) if self.filters.admit(row.entry, result) else None
            filed = Filed(cells_of(result, self.style), standing_of(result), order)
        return Extract(result.status, self.printed(result) if self.printed else "", filed)
