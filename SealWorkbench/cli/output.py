"""What a command prints, and the exit status that follows from it."""

import json
import sys
from typing import Any

from SealWorkbench.core.display import Style
from SealWorkbench.core.result import ERROR, FAIL, Result
from SealWorkbench.core.text import Text, show
from SealWorkbench.evaluation.evaluate import refused
from SealWorkbench.evaluation.serial import as_data, ranking_as_data

BAD_INPUT = 2
_STATUSES = {FAIL: 1, ERROR: BAD_INPUT}


def worded(result: Result, style: Style, as_json: bool, ranked: bool) -> str:
    """A seal as it is printed; where `ranked`, with the ranking behind its automatic choices."""
    if as_json:
        return json.dumps(as_data(result, style) | ({"ranking": ranking_as_data(result, style)} if ranked else {}))
    from SealWorkbench.documents.summary import STATUS_WORDS, aligned, terminal_text

    if not ranked:
        return terminal_text(result, style)
    rows = [
        [show(cell, style) for cell in (place, item.label, STATUS_WORDS[item.status], item.reason)]
        for place, item in enumerate(result.ranking(), 1)
    ]
    return "\n".join([terminal_text(result, style), "", *aligned(rows)])


class Output:
    """Prints as it goes. With `as_json`, standard output holds one JSON list and nothing else, whatever happens."""

    def __init__(self, style: Style, as_json: bool) -> None:
        self.style = style
        self.as_json = as_json
        self.status = 0
        self._count = 0

    def result(self, result: Result, ranked: bool = False) -> None:
        """Print one seal."""
        self.count_status(result.status)
        self.show(worded(result, self.style, self.as_json, ranked))

    def item(self, data: dict[str, Any], text: str) -> None:
        """Print one entry of the list, or the text that stands for it."""
        self.count_status(data.get("status", ""))
        self.show(json.dumps(data) if self.as_json else text)

    def show(self, words: str) -> None:
        """Print an entry that is already in JSON or in text."""
        if self.as_json:
            sys.stdout.write((",\n" if self._count else "[") + words)
        else:
            print(("\n" if self._count else "") + words)
        self._count += 1

    def count_status(self, status: str) -> None:
        """Let a seal's status bear on the exit status."""
        self.status = max(self.status, _STATUSES.get(status, 0))

    def remark(self, text: Text) -> None:
        """Say something that is no result."""
        print(text.render(self.style), file=sys.stderr)

    def refuse(self, reason: Text) -> None:
        """Report what stopped the command."""
        self.status = BAD_INPUT
        self.remark(Text("sealwb: {reason}", reason=reason))
        if self.as_json and not self._count:
            self.result(refused("", "", reason))

    def close(self) -> int:
        """End the list, and return the exit status."""
        if self.as_json:
            print("]" if self._count else "[]")
        sys.stdout.flush()
        return self.status
