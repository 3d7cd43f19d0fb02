"""Pages that come into a document with their seals. Left alone, their balloons would name the seals that were there."""

from collections.abc import Container

from FreeCAD import Document, DocumentObject

from SealWorkbench.model.following import output_of, recall


def sort_out_merged(doc: Document, imported: Container[str]) -> None:
    """Keep merged annotations apart from those of a page of the same name; strip a second drawing of its tags."""
    _rescope([obj for obj in _objects_of(doc, "Annotation") if obj.Name in imported])
    drawn = _objects_of(doc, "Drawing")
    if not all(obj.Name in imported for obj in drawn):
        # Its pages stay: they may hold the designer's dimensions, and deleting a page so new crashes FreeCAD 0.20.
        of_one_seal = [obj.Name for obj in drawn if obj.SealRole.startswith(("balloon ", "diagram "))]
        for name in filter(imported.__contains__, of_one_seal):
            doc.removeObject(name)


def _objects_of(doc: Document, output: str) -> list[DocumentObject]:
    return [obj for obj in doc.Objects if output_of(obj) and recall(obj, "output") == output]


def _rescope(items: list[DocumentObject]) -> None:
    """A role ends with the name of its page, which merging may have changed."""
    owners = [obj for obj in items if obj.SealRole.startswith("owner ") and obj.Page]
    renamed = {owner.SealRole.split()[-1]: owner.Page.Name for owner in owners}
    for item in items:
        *role, scope = item.SealRole.split()
        item.SealRole = " ".join((*role, renamed.get(scope, scope)))
