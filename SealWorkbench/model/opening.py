"""Notices documents with seals as they open. FreeCAD loads this at every start, so it imports nothing of ours yet.

A file that was saved without the workbench no longer names our classes, and would never load them by itself.
"""

import importlib
from functools import cache

import FreeCAD
from FreeCAD import Document

_PAUSE_MS = 50


class _Openings:
    def __init__(self) -> None:
        self._unsettled: dict[str, set[str]] = {}
        """By document, the names of the objects that were merged or pasted into it."""

    def slotAppendDynamicProperty(self, owner: object, name: str) -> None:
        """Opening, reverting, merging and pasting all add our properties anew."""
        if name in ("SealKind", "SealRole") and isinstance(owner, FreeCAD.DocumentObject):
            doc = owner.Document
            if doc.Restoring or doc.Importing:
                if not self._unsettled:
                    self._settle_soon()
                self._unsettled.setdefault(doc.Name, set()).update([owner.Name] if doc.Importing else [])

    def slotActivateDocument(self, _: Document | None = None) -> None:
        """Python has no signal for the end of an opening, but this one comes just after it."""
        for name in list(self._unsettled):
            doc = FreeCAD.listDocuments().get(name)
            if doc and (doc.Restoring or doc.Importing):
                continue
            imported = self._unsettled.pop(name, None)
            if doc and not doc.Partial and imported is not None:
                importlib.import_module("SealWorkbench.model.revival").settle(doc, imported)

    slotBeforeRecomputeDocument = slotActivateDocument

    def slotBeforeCloseTransaction(self, is_aborted: bool) -> None:
        """What settling a merge changes is undone with it."""
        if not is_aborted:
            self.slotActivateDocument()

    def _settle_soon(self) -> None:
        """No signal at all follows File > Revert."""
        if FreeCAD.GuiUp:
            from PySide import QtCore

            QtCore.QTimer.singleShot(_PAUSE_MS, self._try_settling)

    def _try_settling(self) -> None:
        if not FreeCAD.isRestoring():
            self.slotActivateDocument()
        if self._unsettled:
            self._settle_soon()


@cache
def watch_openings() -> None:
    """Start watching, once."""
    FreeCAD.addDocumentObserver(_Openings())
