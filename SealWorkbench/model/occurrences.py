"""How often each seal stands in the model, through links, arrays and the containers that hold them."""

from collections import Counter
from collections.abc import Mapping
from itertools import takewhile
from typing import NamedTuple

from FreeCAD import Document, DocumentObject

from SealWorkbench.core.per_result import per_result
from SealWorkbench.core.result import WARN, Check, Result, Rule
from SealWorkbench.core.text import Text
from SealWorkbench.model.kinds import modelling
from SealWorkbench.model.outcome import is_readable
from SealWorkbench.model.parts import holders_of

_OWN_TAG = Rule("own_tag", Text("Tag"), Text("the model"))
_LINKS = ("App::Link", "App::LinkPython")
_DRAFT_ARRAYS = ("Array", "PathArray", "PathTwistedArray", "PointArray")


class _Copy(NamedTuple):
    """An object that shows another some number of times, beside it or in its stead."""

    maker: DocumentObject
    times: int
    replaces: bool


class _Pick(NamedTuple):
    """A face of a part, and the path to the one copy of that part on which it was picked."""

    part: DocumentObject
    face: str
    path: str


def counted(results: Mapping[DocumentObject, Result]) -> dict[DocumentObject, Result]:
    """The results of all the seals of one document, oldest first, with their occurrences.

    Those that share a tag get a warning: a fitter could not tell whose torque is whose.
    """
    counts, tags = occurrences(list(results)), Counter(result.tag for result in results.values() if result.tag)
    results = {seal: _warned_of_twin(result) if tags[result.tag] > 1 else result for seal, result in results.items()}
    return {
        seal: result if result.occurrences == counts[seal] else _occurring(result, counts[seal])
        for seal, result in results.items()
    }


@per_result
def _warned_of_twin(result: Result) -> Result:
    reason = Text("Several seals have the tag {tag}. Give each its own.", tag=result.tag)
    return result.changed(checks=(Check(_OWN_TAG, WARN, reason), *result.checks))


@per_result
def _occurring(result: Result, times: int) -> Result:
    return result.changed(occurrences=times)


def occurrences(seals: list[DocumentObject]) -> dict[DocumentObject, int]:
    """Each seal's own copies, and those of its faces that no seal has. The oldest seal on a face takes these."""
    if not seals:
        return {}
    census = _Census(seals[0].Document)
    places: dict[tuple[str, frozenset[_Pick]], list[DocumentObject]] = {}
    for seal in seals:
        places.setdefault((seal.SealKind, _picks(seal)), []).append(seal)
    counts = {seal: max(1, census.times(seal)) for seal in seals}
    free: dict[tuple[str, DocumentObject, str], int] = {}
    for (kind, picks), sharing in places.items():
        for part, face, _ in picks:
            free[kind, part, face] = free.get((kind, part, face), census.times(part)) - counts[sharing[0]]
    for (kind, picks), sharing in places.items():
        needs = Counter((kind, part, face) for part, face, _ in picks)
        more = max(0, min((free[face] // count for face, count in needs.items()), default=0))
        for needed, count in needs.items():
            free[needed] -= more * count
        total = counts[sharing[0]] + more
        counts.update({seal: max(counts[seal], total) for seal in sharing if picks})
    return counts


def _picks(seal: DocumentObject) -> frozenset[_Pick]:
    picks = set()
    for link in (getattr(seal, name) for name in modelling(seal.SealKind).links) if is_readable(seal) else ():
        if link and link[0] and link[1]:
            root, subname = link[0], link[1][0]
            path = "".join(f"{step}." for step in subname.partition(";")[0].split(".")[:-1])
            if owner := root.getSubObject(path, retType=1):
                picks.add(_Pick(_original(owner), subname.rpartition(".")[2], f"{root.FullName}.{path}"))
    return frozenset(picks)


def _original(obj: DocumentObject) -> DocumentObject:
    """The part that a link or a mirror image shows; its faces have the same numbers."""
    obj = obj.getLinkedObject(True)
    return _original(obj.Source) if obj.TypeId == "Part::Mirroring" and obj.Source else obj


class _Census:
    """Counts by multiplying, so an array of thousands costs no more than a link."""

    def __init__(self, doc: Document) -> None:
        self._doc = doc
        self._read: set[str] = set()
        self._copies: dict[DocumentObject, list[_Copy]] = {}
        self._times: dict[DocumentObject, int] = {}

    def times(self, obj: DocumentObject) -> int:
        """How often an object stands in our document. One of another document stands there only through links."""
        if obj not in self._times:
            self._times[obj] = 0  # a loop of links ends here
            for doc in (self._doc, obj.Document):
                self._index(doc)
            copies = self._copies.get(obj, ())
            total = sum(copy.times * self.times(copy.maker) for copy in copies)
            if not any(copy.replaces or self._is_only_shown_by(obj, copy.maker) for copy in copies):
                holder = next(holders_of(obj), None)
                total += self.times(holder) if holder else obj.Document is self._doc
            self._times[obj] = total
        return self._times[obj]

    def _is_only_shown_by(self, obj: DocumentObject, maker: DocumentObject) -> bool:
        """Whether an object is the hidden original of a visible link, itself or in a folder of such originals."""
        if not (maker.TypeId in _LINKS and maker.Visibility):
            return False
        shared = set(holders_of(maker))
        own = takewhile(lambda holder: holder not in shared and holder not in self._copies, holders_of(obj))
        return not all(each.Visibility for each in (obj, *own))

    def _index(self, doc: Document) -> None:
        if doc.Name not in self._read:
            self._read.add(doc.Name)
            for maker in doc.Objects:
                sources, times, replaces = _copied_by(maker)
                for source in filter(None, sources):
                    self._copies.setdefault(source, []).append(_Copy(maker, times, replaces))


def _copied_by(obj: DocumentObject) -> tuple[list[DocumentObject], int, bool]:
    """What an object shows, how many times, and whether it takes the place of the originals."""
    type_id = obj.TypeId
    if type_id in _LINKS:
        target = obj.LinkedObject
        if isinstance(target, tuple):
            target = target[0].getSubObject(target[1] if isinstance(target[1], str) else target[1][0], retType=1)
        return [target], max(1, obj.ElementCount), False
    if type_id in ("App::LinkGroup", "Part::Compound"):
        return obj.Links if type_id == "Part::Compound" else obj.ElementList, 1, True
    if type_id == "Part::Mirroring":
        return [obj.Source], 1, False
    draft_type = getattr(obj.Proxy, "Type", "") if type_id == "Part::FeaturePython" else ""
    if draft_type in _DRAFT_ARRAYS:
        return [obj.Base], _array_count(obj), True
    return obj.Objects if draft_type == "Clone" else [], 1, False


def _array_count(array: DocumentObject) -> int:
    layout = getattr(array, "ArrayType", "")
    if layout == "ortho":
        return int(max(1, array.NumberX) * max(1, array.NumberY) * max(1, array.NumberZ))
    if layout == "polar":
        return int(array.NumberPolar)
    return len(getattr(array, "PlacementList", ())) or int(getattr(array, "Count", 0)) or len(array.Shape.SubShapes)
