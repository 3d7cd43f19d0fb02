"""Inputs, through a frozen spec and the core, to a result. Bad input is a result too, never an exception."""

import zlib
from collections.abc import Mapping
from typing import Any

from SealWorkbench.catalog.library import Catalog, Library, open_library
from SealWorkbench.catalog.names import quoted
from SealWorkbench.catalog.part_numbers import numbered
from SealWorkbench.core.errors import InputError
from SealWorkbench.core.result import Result
from SealWorkbench.core.text import Term, Text
from SealWorkbench.core.worksheet import Worksheet
from SealWorkbench.evaluation.plant import DECLARED, with_plant
from SealWorkbench.inputs.declaration import as_text
from SealWorkbench.inputs.form import Form
from SealWorkbench.inputs.kind import Kind
from SealWorkbench.inputs.kinds import DEFAULT_KIND, kind_named
from SealWorkbench.inputs.numbers import Unreadable

_LISTS = (list, tuple)


def evaluate(
    kind: Kind, typed: Mapping[str, object], measured: Mapping[str, Any] | None = None, catalog: Catalog | None = None
) -> Result:
    """Check one seal. `typed` is what the user gave, and `measured` what the model did."""
    catalog = catalog or Catalog(open_library())
    work = Worksheet()
    form = Form(kind.inputs, typed, measured or {}, catalog, work)
    work.adopt("model", **{name: value for name, value in form.measured.items() if name in kind.figures})
    work.errors += [error.text for error in form.errors]
    if not work.errors:
        _calculate(kind, form, work)
    _credit_catalog(kind, catalog, work)
    tag = work.values.pop("tag", "")
    work.origins.pop("tag", None)
    return work.freeze(tag, kind.name, kind.figures, fingerprint({name: work.values[name] for name in work.origins}))


def _calculate(kind: Kind, form: Form, work: Worksheet) -> None:
    try:
        work.required_factor = form.get("required_factor")
        work.spec = kind.resolve(form)
        kind.calculate(work.spec, work)
    except InputError as error:
        work.errors.append(error.text)


def _credit_catalog(kind: Kind, catalog: Catalog, work: Worksheet) -> None:
    """Count the chosen items as used, give the parts their company numbers, and tell of bad catalogue rows."""
    chosen = ((table, work.values.get(name)) for name, table in kind.chosen)
    catalog.used |= {(table, item.name) for table, item in chosen if isinstance(item, Term)}
    work.parts = numbered(work.parts, catalog.library)
    work.notes += [problem for problems in catalog.library.problems.values() for problem in problems]


def evaluate_case(case: object, library: Library | None = None) -> Result:
    """Check a mapping of inputs that names its own `kind`."""
    if not isinstance(case, Mapping):
        return refused("", "", Text("“{text}” is no seal. Give an object of inputs.", text=quoted(case)))
    tag = case["tag"] if isinstance(case.get("tag"), str) else ""
    try:
        named = as_text(case.get("kind")) or DEFAULT_KIND.name
        kind = kind_named(named)
    except Unreadable as error:
        return refused(tag, "", InputError("kind", error.reason).text)
    except InputError as error:
        return refused(tag, named, error.text)
    typed = {str(name): value for name, value in case.items() if name != "kind" and name not in DECLARED}
    library = library or open_library()
    return with_plant(case, evaluate(kind, typed, None, Catalog(library)), library)


def refused(tag: str, kind: str, *reasons: Text) -> Result:
    """The result of a seal that could not be read at all, such as one whose face is lost."""
    work = Worksheet()
    work.errors += reasons
    return work.freeze(tag, kind, {}, fingerprint({}))


def fingerprint(values: Mapping[str, object]) -> str:
    """Eight characters that change when any of the values does. The last bits of a measurement do not count."""
    listed = ";".join(
        [
            f"{name}={value + 0.0:.6g}" if type(value := values[name]) is float else f"{name}={_stable(value)}"
            for name in sorted(values)
        ]
    )
    return f"{zlib.crc32(listed.encode('utf-8', 'replace')):08X}"


def _stable(value: object) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, Text):
        return value.render()
    if isinstance(value, float):
        return f"{value + 0.0:.6g}"
    if isinstance(value, _LISTS):
        return ",".join(map(_stable, value))
    return str(value)
