"""Remembering what was made from a result, for as long as that result lives."""

import weakref
from collections.abc import Callable
from functools import wraps
from typing import Any, Concatenate, ParamSpec, TypeVar

from SealWorkbench.core.result import Result

More = ParamSpec("More")
Made = TypeVar("Made")
_MOST_KEPT = 8


def per_result(make: Callable[Concatenate[Result, More], Made]) -> Callable[Concatenate[Result, More], Made]:
    """An edit gives one seal a new result; the others keep theirs, and so their rows, keys and pictures."""
    kept: dict[int, dict[Any, Made]] = {}

    @wraps(make)
    def remembering(result: Result, /, *more: More.args, **named: More.kwargs) -> Made:
        if id(result) not in kept:
            kept[id(result)] = {}
            weakref.finalize(result, kept.pop, id(result))
        made, key = kept[id(result)], (more, *named.items())
        if key not in made:
            if len(made) >= _MOST_KEPT:
                made.clear()
            made[key] = make(result, *more, **named)
        return made[key]

    return remembering
