"""Where a sheet of results opens: at the status, with the tags still in sight. No column is moved or hidden."""

import re

from SealWorkbench.documents.register.table import Added
from SealWorkbench.inputs.register.table import column_letter

_SCREEN, _MOST_FROZEN, _USUAL_WIDTH = 130, 65, 9.0
"""In characters, as a spreadsheet measures its columns."""
_VIEW = re.compile(r"(?s)<sheetView\b([^>]*?)(?:/>|>(.*?)</sheetView>)")
_PANE = re.compile(r"<pane\b[^>]*>")
_PANES = re.compile(r"(?s)<(pane|selection)\b[^>]*?(?:/>|>.*?</\1>)")


def opening_at_status(head: str, added: Added) -> str:
    """A worksheet's XML before its rows, scrolled to the status if that is off the screen and the tags can stay."""
    view = _VIEW.search(head)
    status = next(place for place, name in added.names.items() if name == "status")
    if not view or "pageLayout" in view[1] or _width_before(head, status) <= _SCREEN:
        return head
    pane = _attributes(found[0]) if (found := _PANE.search(view[2] or "")) else {}
    tag = next((place for place, column in added.table.columns.items() if column.name == "tag"), None)
    if tag is None or (pane and not pane.get("state", "").startswith("frozen")):
        return head
    columns, rows = max(tag + 1, int(float(pane.get("xSplit", 0)))), int(float(pane.get("ySplit", 0)))
    if columns > status or _width_before(head, columns) > _MOST_FROZEN:
        return head
    corner, active = f"{column_letter(status)}{rows + 1}", "bottomRight" if rows else "topRight"
    split = f'xSplit="{columns}"' + (f' ySplit="{rows}"' if rows else "")
    own = re.sub(r' topLeftCell="[^"]*"', "", view[1])
    scrolled = (
        f'<sheetView{own}><pane {split} topLeftCell="{corner}" activePane="{active}" state="frozen"/>'
        f'<selection pane="{active}" activeCell="{corner}" sqref="{corner}"/>'
        f"{_PANES.sub('', view[2] or '')}</sheetView>"
    )
    return head[: view.start()] + scrolled + head[view.end() :]


def _attributes(element: str) -> dict[str, str]:
    return dict(re.findall(r"""(\w+)=["']([^"']*)""", element))


def _width_before(head: str, place: int) -> float:
    widths = [_USUAL_WIDTH] * place
    for column in map(_attributes, re.findall(r"<col\b[^>]*>", head)):
        for index in range(int(column["min"]) - 1, min(int(column["max"]), place)):
            widths[index] = 0 if column.get("hidden") in ("1", "true") else float(column.get("width", _USUAL_WIDTH))
    return sum(widths)
