"""The designer's own cells and expressions that quote a seal's results."""

from FreeCAD import DocumentObject

_SHEETS = ("Spreadsheet::Sheet", "TechDraw::DrawViewSpreadsheet")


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
