"""A flange that is tightened by tensioner or by elongation shows no wrench setting anywhere."""

import pytest

from SealWorkbench.core.display import PLAIN
from SealWorkbench.documents.register.table_columns import TITLES, cells_of
from SealWorkbench.documents.summary import seal_table, terminal_text
from SealWorkbench.model.drawing import make_drawing
from SealWorkbench.model.seal import result_of
from tests.model.joints import add_joint
from tests.model.plant import words_on


@pytest.mark.parametrize(("tool", "title"), [("tensioner", "Tensioner load: "), ("elongation", "Elongation: ")])
def test_the_setting_is_named_in_the_torques_place(doc, tool, title):
    _, seal = add_joint(doc, tightening_tool=tool)
    make_drawing(doc)
    result = result_of(seal)
    assert seal.Torque.startswith(title)
    assert seal.Torque == seal.LabelLines[1] == seal_table([result], PLAIN)[1][2]
    assert (seal.TorqueMin, seal.TorqueMax) == ("", "")
    assert "N·m" not in words_on(doc)
    assert result.tightening.setting(PLAIN) not in terminal_text(result, PLAIN)
    cells = dict(zip(TITLES, cells_of(result, PLAIN), strict=True))
    assert [cells[name] for name in ("torque", "torque_min", "torque_max")] == [None] * 3
    assert cells["stretching"] == seal.Torque
    seal.TighteningTool = ""
    doc.recompute()
    assert seal.Torque.endswith("N·m")
    assert seal.TorqueMin.endswith("N·m")
