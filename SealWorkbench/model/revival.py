"""Brings an opened document up to date, also one that was saved without the workbench and so lost its proxies."""

import importlib
from collections.abc import Container

from FreeCAD import Document, DocumentObject

from SealWorkbench.model.bindings import pass_on
from SealWorkbench.model.following import output_of, paused, recall, refresh_outputs
from SealWorkbench.model.merging import sort_out_merged
from SealWorkbench.model.seal import FEATURE_TYPE, revive, seals_in

_OUTPUT_MODULES = {"Bom": "bom_sheet", "Drawing": "drawing.sheets", "Annotation": "drawing.annotation"}


def settle(doc: Document, imported: Container[str] = ()) -> None:
    """Give seals and outputs their classes back, and lay out whatever was worked out anew on opening.

    `imported` names the objects that came by a merge or a paste.
    """
    own = [obj for obj in doc.Objects if obj.getLinkedObject() is obj]
    with paused():
        for obj in own:
            if has_lost_proxy(obj):
                revive(obj, obj.Name in imported)
        marked = [_mark(obj) for obj in own if hasattr(obj, "SealRole") and not output_of(obj)]
        seals = seals_in(doc)
        refreshed = [seal for seal in seals if _catch_up(seal) or seal.Name in imported]
        if any(seal.Name in imported for seal in seals):
            sort_out_merged(doc, imported)
    if refreshed or any(marked):
        refresh_outputs(doc)


def has_lost_proxy(obj: DocumentObject) -> bool:
    """Whether an object is a seal that was saved without the workbench."""
    return bool(obj.TypeId == FEATURE_TYPE and hasattr(obj, "SealKind") and not obj.Proxy)


def _catch_up(seal: DocumentObject) -> bool:
    """Work out a seal that was saved between an edit and its recompute. Whether opening has worked it out anew."""
    is_behind = any("Touched" in each.State for each in (seal, *seal.OutListRecursive))
    if is_behind:
        seal.recompute()
        if not seal.isValid():  # it was not executed
            revive(seal)
    is_refreshed, seal.Proxy.was_outdated = is_behind or seal.Proxy.was_outdated, False
    if is_refreshed:
        pass_on(seal)
    return bool(is_refreshed)


def _mark(obj: DocumentObject) -> bool:
    name = recall(obj, "output")
    if name not in _OUTPUT_MODULES:
        return False
    obj.SealOutput = getattr(importlib.import_module(f"{__package__}.{_OUTPUT_MODULES[name]}"), name)()
    return True
