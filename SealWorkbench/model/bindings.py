"""What FreeCAD leaves behind: cells and expressions that quote a seal, and documents that link another."""

from FreeCAD import Document, DocumentObject

_SHEETS = ("Spreadsheet::Sheet", "TechDraw::DrawViewSpreadsheet")


def linking_documents(doc: Document) -> list[Document]:
    """The open documents that show this one's parts, directly or not, and are free to be changed."""
    found, sources = [doc], [doc]
    while sources:
        more = [other for other in sources.pop().InList if other not in found]
        found += more
        sources += more
    return [other for other in found[1:] if not (other.Partial or other.Restoring or other.Recomputing)]


def pass_on(seal: DocumentObject) -> None:
    """Recompute what quotes a seal that was worked out behind FreeCAD's back, or it would keep the old torque."""
    quoting, sources = [], [seal]
    while sources:
        found = [user for user in dict.fromkeys(sources.pop().InList) if user not in quoting and _may_quote(user)]
        quoting += found
        sources += found
    for user in sorted(quoting, key=lambda each: len(each.OutListRecursive)):  # each after what it rests on
        user.touch()
        user.recompute()


def _may_quote(obj: DocumentObject) -> bool:
    """Shapes other than seals are left to FreeCAD."""
    is_bound = obj.TypeId in _SHEETS or bool(obj.ExpressionEngine)
    return is_bound and (hasattr(obj, "SealKind") or not obj.isDerivedFrom("App::GeoFeature"))
