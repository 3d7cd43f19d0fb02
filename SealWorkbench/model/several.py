"""The inputs that several seals have in common, and what changing them would do."""

from collections.abc import Mapping, Sequence

from FreeCAD import DocumentObject

from SealWorkbench.core.result import Result
from SealWorkbench.inputs.declaration import Input, Number, Reader
from SealWorkbench.inputs.kinds import KINDS
from SealWorkbench.model import properties
from SealWorkbench.model.seal import result_of


def shared_inputs(seals: Sequence[DocumentObject]) -> list[Input]:
    """The inputs that all the seals have and read alike. A tag is never shared."""
    first, *others = (KINDS[name].inputs for name in dict.fromkeys(seal.SealKind for seal in seals))
    return [
        declared
        for name, declared in first.items()
        if name != "tag" and all(name in other and _are_alike(declared.reader, other[name].reader) for other in others)
    ]


def result_with(seal: DocumentObject, changes: Mapping[str, str]) -> Result:
    """A seal's result if it were changed so. The seal itself is left alone."""
    return result_of(seal, _unbound(seal, changes))


def change(seals: Sequence[DocumentObject], changes: Mapping[str, str]) -> None:
    """Give the seals these texts, except where an expression drives the input."""
    for seal in seals:
        properties.update(seal, properties.as_properties(KINDS[seal.SealKind], _unbound(seal, changes)))


def _unbound(seal: DocumentObject, changes: Mapping[str, str]) -> dict[str, str]:
    bound = properties.bound_in(seal)
    return {name: text for name, text in changes.items() if name not in bound}


def _are_alike(a: Reader, b: Reader) -> bool:
    return a == b or (isinstance(a, Number) and type(a) is type(b) and a.dimension == b.dimension)
