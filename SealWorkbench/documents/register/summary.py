"""A register's results in a screenful, the failures first."""

from collections import Counter
from collections.abc import Callable

from SealWorkbench.core.display import Style
from SealWorkbench.core.result import ERROR, FAIL, PASS, WARN, Result
from SealWorkbench.core.text import Text
from SealWorkbench.documents.summary import STATUS_WORDS, printable, seal_table
from SealWorkbench.inputs.register.reading import Entry

_MOST_LISTED = {ERROR: 50, FAIL: 50, WARN: 15, PASS: 15}
_WIDEST_COLUMN = 30
IN_THE_FILE = Text("The results file lists them all.")


class Summary:
    """Counts every seal, and keeps the lines of the first few of each status."""

    def __init__(self, style: Style) -> None:
        self.style = style
        self.counts: Counter[str] = Counter()
        self._listed: dict[str, list[tuple[list[str], list[str]]]] = {status: [] for status in _MOST_LISTED}

    def add(self, entry: Entry, status: str, checked: Callable[[], Result]) -> None:
        """Count a seal in. Its whole result is asked for only if it is to be listed."""
        self.counts[status] += 1
        if self.counts[status] <= _MOST_LISTED[status]:
            result = checked()
            tag, word, torque, factor, details = seal_table([result], self.style)[1]
            reasons = [message.render(self.style) for message in result.remarks(status)]
            cells = [word, str(entry.row), tag, torque, factor, details if result.is_sound else ""]
            self._listed[status].append((cells, reasons))

    def text(self, where_all: Text = IN_THE_FILE) -> str:
        """Errors, failures, warnings and passes, each seal with its reasons under it; then the counts."""
        tag, word, torque, factor, details = seal_table([], self.style)[0]
        header = [word, Text("Row").render(self.style), tag, torque, factor, details]
        rows = [header, *(cells for listed in self._listed.values() for cells, _ in listed)]
        widths = [min(max(map(len, column)), _WIDEST_COLUMN) for column in zip(*rows, strict=True)]
        lines = ["  ".join(map(str.ljust, header, widths))]
        for status, listed in self._listed.items():
            for cells, reasons in listed:
                lines += ["  ".join(map(str.ljust, cells, widths)), *(f"    {reason}" for reason in reasons)]
            if rest := self.counts[status] - len(listed):
                more = Text(
                    "… and {n} more with the status {status}. {where}",
                    where=where_all,
                    n=rest,
                    status=STATUS_WORDS[status],
                )
                lines.append(more.render(self.style))
        return "\n".join(printable(line).rstrip() for line in (*lines, "", self.totals().render(self.style)))

    def totals(self) -> Text:
        """The counts in one line."""
        return Text(
            "Seals: {total}. Errors: {error}. Failures: {fail}. Warnings: {warn}. Passes: {sound}.",
            total=self.counts.total(),
            sound=self.counts[PASS],
            **{status: self.counts[status] for status in (ERROR, FAIL, WARN)},
        )
