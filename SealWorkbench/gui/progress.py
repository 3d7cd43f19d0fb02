"""The dialog that shows how far a long job is, and lets the user cancel it."""

from collections.abc import Iterator
from contextlib import contextmanager

import FreeCADGui

from SealWorkbench.core.text import Text
from SealWorkbench.documents.edition import Progress
from SealWorkbench.gui import dialogs
from SealWorkbench.gui.qt import QtCore, QtWidgets


class _CancelledError(Exception):
    pass


@contextmanager
def progress_dialog(title: Text) -> Iterator[Progress]:
    """Progress to give to the writers. Cancelling leaves the `with` block quietly."""
    dialog, label = QtWidgets.QProgressDialog(FreeCADGui.getMainWindow()), QtWidgets.QLabel(dialogs.said(title))
    label.setTextFormat(QtCore.Qt.PlainText)
    dialog.setLabel(label)
    dialog.setWindowTitle(dialogs.said(title))
    dialog.setCancelButtonText(dialogs.said(Text("Cancel")))
    dialog.setWindowModality(QtCore.Qt.ApplicationModal)  # the model must not change under the job
    dialog.setAutoReset(False)
    dialog.setMinimumWidth(380)
    dialog.show()

    def progress(what: Text, done: int, total: int) -> None:
        label.setText(dialogs.said(what))
        dialog.setValue(100 * done // max(total, 1))
        QtCore.QCoreApplication.processEvents()
        if dialog.wasCanceled():
            raise _CancelledError

    try:
        yield progress
    except _CancelledError:
        dialogs.report(Text("Cancelled. Nothing was changed."))
    finally:
        dialog.close()
        dialog.deleteLater()
