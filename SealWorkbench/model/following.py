"""Objects that lay results out, and the observer that keeps them current.

They do not link to the seals: FreeCAD would skip them when a seal fails, and would not tell them of a new one.
"""

import json
import traceback
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import cache, lru_cache, partial
from typing import Any, ClassVar

import FreeCAD
from FreeCAD import Document, DocumentObject

from SealWorkbench.core.display import LANGUAGES, UNIT_SYSTEMS, Style
from SealWorkbench.core.result import Result
from SealWorkbench.core.text import Text
from SealWorkbench.model import preferences
from SealWorkbench.model.bindings import linking_documents
from SealWorkbench.model.occurrences import counted
from SealWorkbench.model.properties import HIDDEN, OUTPUT, STRING, update
from SealWorkbench.model.seal import is_seal, result_of, seals_in

GROUP = "Seals"
Results = dict[DocumentObject, Result]
_AS_PREFERRED = "preferences"


class Output:
    """Marks an object as part of one output. Restoring the mark imports its module, which starts the observer."""

    def refresh(self, items: "Items") -> None:
        """Bring the output's objects up to date."""
        raise NotImplementedError

    def dumps(self) -> None:
        """There is no state to save."""

    def loads(self, state: object) -> None:
        """Nor any to restore."""

    __getstate__, __setstate__ = dumps, loads


class Items:
    """An output's objects in one document, by role. A copy that the designer made has the role of its original."""

    def __init__(self, doc: Document, output: type[Output], results: Callable[[], Results] | None = None) -> None:
        self.doc = doc
        self.results = results or partial(results_in, doc)
        self._output = output
        self._claimed: set[str] = set()
        self.by_role: dict[str, list[DocumentObject]] = {}
        for obj in doc.Objects:
            if isinstance(output_of(obj), output):
                self.by_role.setdefault(obj.SealRole, []).append(obj)

    def find(self, role: str) -> DocumentObject | None:
        """The object that has a role, if any."""
        return self.by_role[role][0] if role in self.by_role else None

    def claim(self, role: str, type_name: str, name: str) -> DocumentObject:
        """The object that has a role, made if it is missing."""
        self._claimed.add(role)
        if role not in self.by_role:
            obj = self.doc.addObject(type_name, name)
            obj.addProperty("App::PropertyPythonObject", "SealOutput", GROUP, "", HIDDEN | OUTPUT)
            for stored in ("SealRole", "SealNotes"):
                obj.addProperty(STRING, stored, GROUP, "", HIDDEN | OUTPUT)
            obj.SealOutput, obj.SealRole = self._output(), role
            note(obj, "output", self._output.__name__)  # the mark is lost by a save without the workbench
            self.by_role[role] = [obj]
        return self.by_role[role][0]

    def remove(self, objects: list[DocumentObject]) -> bool:
        """Delete objects in this order, unless FreeCAD still points at them and it has to wait. Whether it was done."""
        may_be_redone = self.doc.RedoCount and not self.doc.HasPendingTransaction
        if objects and (_Observer.is_closing_recompute or may_be_redone):
            _Observer.restructured.add(self.doc.Name)
            return False
        for name in [obj.Name for obj in objects]:
            if self.doc.getObject(name):
                self.doc.removeObject(name)
        return True

    def unclaimed(self) -> list[DocumentObject]:
        """The objects that are no longer wanted."""
        return [obj for role, objects in self.by_role.items() if role not in self._claimed for obj in objects]


def results_in(doc: Document) -> Results:
    """Each seal's result with its occurrences, oldest first."""
    return counted({seal: result_of(seal) for seal in seals_in(doc)})


def output_of(obj: DocumentObject) -> Output | None:
    """The output that an object belongs to."""
    mark = getattr(obj, "SealOutput", None)
    return mark if isinstance(mark, Output) and obj.getLinkedObject() is obj else None


def recall(obj: DocumentObject, name: str) -> Any:
    """What was last noted on an object under a name."""
    return _notes(obj.SealNotes).get(name)


def note(obj: DocumentObject, name: str, value: object) -> None:
    """Keep a JSON value with an object, through saving and undo."""
    update(obj, {"SealNotes": json.dumps({**_notes(obj.SealNotes), name: value})})


@lru_cache(maxsize=2048)
def _notes(stored: str) -> Mapping[str, Any]:
    notes: dict[str, Any] = json.loads(stored or "{}")
    return notes


def suggest(obj: DocumentObject, **values: Any) -> None:
    """Set properties that belong together, unless the designer has changed one since they were last suggested."""
    name = " ".join(values)
    last = recall(obj, name)
    if _plain(values) != last and last in (None, _plain({each: getattr(obj, each) for each in values})):
        for each, value in values.items():
            setattr(obj, each, value)
        note(obj, name, _plain({each: getattr(obj, each) for each in values}))


def is_moved(obj: DocumentObject) -> bool:
    """Whether the designer has taken an item from the place that was suggested."""
    return recall(obj, "X Y") not in (None, _plain({"X": obj.X, "Y": obj.Y}))


def _plain(values: Mapping[str, Any]) -> list[Any]:
    listed = [part for value in values.values() for part in (value if isinstance(value, FreeCAD.Vector) else [value])]
    return [value if isinstance(value, str) else round(float(value), 6) for value in listed]


def offer_style(obj: DocumentObject, style: Style | None) -> None:
    """Give an object its Language and Units, which follow the preferences until they are set."""
    choices = (
        ("Language", LANGUAGES, Text("The language of the words.")),
        ("Units", UNIT_SYSTEMS, Text("The units of the figures.")),
    )
    for name, options, tooltip in choices:
        if not hasattr(obj, name):
            obj.addProperty("App::PropertyEnumeration", name, GROUP, tooltip.render(preferences.style()))
            setattr(obj, name, [_AS_PREFERRED, *options])
    if style:
        update(obj, {"Language": style.language, "Units": style.units})


def style_of(obj: DocumentObject) -> Style:
    """The language and the units that an object is written in."""
    pairs = zip((obj.Language, obj.Units), preferences.style(), strict=True)
    return Style(*(preferred if own == _AS_PREFERRED else own for own, preferred in pairs))


def is_revived(obj: DocumentObject) -> bool:
    """Whether the undo or redo that is just ending has brought an object back."""
    return obj.Name in _Observer.revived


def finish(obj: DocumentObject) -> None:
    """Recompute one changed object now; a document cannot be recomputed from within its own recompute."""
    if "Touched" in obj.State:
        obj.recompute()
        obj.purgeTouched()


class _Observer:
    is_paused: ClassVar[bool] = False
    is_closing_recompute: ClassVar[bool] = False
    restructured: ClassVar[set[str]] = set()
    revived: ClassVar[set[str]] = set()

    def slotBeforeRecomputeDocument(self, doc: Document) -> None:
        if doc.Name in self.restructured:
            refresh_outputs(doc)

    def slotRecomputedDocument(self, doc: Document) -> None:
        """FreeCAD still holds pointers to the document's objects here, and would crash on one that was deleted."""
        _Observer.is_closing_recompute = True
        try:
            for each in (doc, *linking_documents(doc)):
                refresh_outputs(each)
        finally:
            _Observer.is_closing_recompute = False

    def slotUndoDocument(self, doc: Document) -> None:
        refresh_outputs(doc)
        self.revived.clear()

    slotRedoDocument = slotUndoDocument

    def slotRecomputedObject(self, obj: DocumentObject) -> None:
        if not obj.Document.Recomputing and is_seal(obj):
            refresh_outputs(obj.Document)

    def slotCreatedObject(self, obj: DocumentObject) -> None:
        if obj.Document.Transacting:
            self.revived.add(obj.Name)
        if not self.is_paused:
            self.restructured.add(obj.Document.Name)

    def slotDeletedObject(self, obj: DocumentObject) -> None:
        """FreeCAD leaves the window of an undone page open, and later crashes on it."""
        self.slotCreatedObject(obj)
        if obj.TypeId == "TechDraw::DrawPage" and hasattr(obj, "SealRole") and obj.ViewObject:
            obj.ViewObject.hide()

    def slotBeforeCloseTransaction(self, is_aborted: bool) -> None:
        """A seal and its items must come and go in one step, or undoing it would take two."""
        for name, doc in FreeCAD.listDocuments().items():
            if name in self.restructured and doc.HasPendingTransaction and not (is_aborted or doc.Recomputing):
                refresh_outputs(doc)


@contextmanager
def paused() -> Iterator[None]:
    """Hold the observer back while outputs, or many seals, are being made."""
    before, _Observer.is_paused = _Observer.is_paused, True
    try:
        yield
    finally:
        _Observer.is_paused = before


def refresh_outputs(doc: Document) -> None:
    """Bring every output of a document up to date. A fault in one does not hold up the others."""
    if _Observer.is_paused or doc.Restoring or doc.Transacting:
        return
    _Observer.restructured.discard(doc.Name)
    results = cache(partial(results_in, doc))
    with paused():
        for output in dict.fromkeys(type(mark) for obj in doc.Objects if (mark := output_of(obj))):
            _refresh(output, Items(doc, output, results))


def _refresh(output: type[Output], items: Items) -> None:
    try:
        output().refresh(items)
    except Exception:
        FreeCAD.Console.PrintError(traceback.format_exc())


FreeCAD.addDocumentObserver(_Observer())
