"""Pages that come into a document with their seals. Left alone, their balloons would name the seals that were there."""

from collections.abc import Container

from FreeCAD import Document, DocumentObject

from SealWorkbench.model.following import output_of, recall


def sort_out_merged(doc: Document, imported: Container[str]) -> None:
    """Keep one drawing, and keep the merged annotations apart from those of a page with the same name."""
    _rescope([obj for obj in _objects_of(doc, "Annotation") if obj.Name in imported])
    drawn = _objects_of(doc, "Drawing")
    if not all(obj.Name in imported for obj in drawn):
        _remove(doc, [obj for obj in drawn if obj.Name in imported])


def _objects_of(doc: Document, output: str) -> list[DocumentObject]:
    return [obj for obj in doc.Objects if output_of(obj) and recall(obj, "output") == output]


def _rescope(items: list[DocumentObject]) -> None:
    """A role ends with the name of its page, which merging may have changed."""
    owners = [obj for obj in items if obj.SealRole.startswith("owner ") and obj.Page]
    renamed = {owner.SealRole.split()[-1]: owner.Page.Name for owner in owners}
    for item in items:
        *role, scope = item.SealRole.split()
        item.SealRole = " ".join((*role, renamed.get(scope, scope)))


def _remove(doc: Document, items: list[DocumentObject]) -> None:
    """A page that holds something of the designer's stays, with its template."""
    pages = [obj for obj in items if obj.isDerivedFrom("TechDraw::DrawPage")]
    kept = [each for page in pages if not all(map(output_of, page.Views)) for each in (page, page.Template)]
    for name in [obj.Name for obj in sorted(items, key=pages.__contains__) if obj not in kept]:
        if doc.getObject(name):
            doc.removeObject(name)
