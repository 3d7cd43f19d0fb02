"""Tightening with hydraulic tensioners, or to a measured elongation (ASME PCC-1)."""

from SealWorkbench.core.display import Style
from SealWorkbench.core.result import WARN, Result
from SealWorkbench.core.text import Text
from SealWorkbench.core.tightening import Tightening
from SealWorkbench.documents.blocks import Block, Box
from SealWorkbench.documents.settings import ELONGATION, TENSIONER, setting_of, stretching_of


def stretching_tools(result: Result) -> list[tuple[Text, Text]]:
    """What is needed in place of a torque wrench."""
    if stretching_of(result) is TENSIONER:
        wanted = Text("For {size}, with a pump and a calibrated gauge", size=result.values["bolt_size"])
        return [(Text("Tensioner"), wanted)]
    return [(Text("Elongation gauge"), Text("A calibrated micrometer or ultrasonic gauge that spans the bolt"))]


def stretching_steps(result: Result, tightening: Tightening, style: Style) -> list[Text]:
    """How the tool is worked; nothing for a torque wrench."""
    stretching = stretching_of(result)
    if stretching is TENSIONER:
        return [
            Text(
                "Set each bolt so that a diameter of thread stands above the nut on the tensioner's side. "
                "Never stand in line with a loaded bolt."
            ),
            Text(
                "The table gives the load on each bolt: divide it by the tensioner's piston area for the pump "
                "pressure. Pump up, run the nut down firmly, then release. The load allows for what is lost on release."
            ),
        ]
    if stretching is not ELONGATION:
        return []
    steps = [
        Text(
            "Note the length of each bolt while it is slack, then snug it lightly. In each round, turn the nut until "
            "the bolt has grown by the table's figure from that length. Measure always at the same temperature."
        )
    ]
    if ELONGATION.name in result.values:
        low, high = (setting_of(result, tightening, style, 100 * each / tightening.torque) for each in tightening[1:3])
        steps.append(Text("At the end, every bolt must have grown by {low} to {high}.", low=low, high=high))
    return steps


def missing_setting(result: Result) -> list[Block]:
    """A warning where the design names a tool whose setting could not be calculated."""
    stretching = stretching_of(result)
    if not stretching or stretching.name in result.values:
        return []
    why = Text(
        "The setting for this tool depends on the clamped length: ask the designer to give the flange thickness."
    )
    return [Box(WARN, Text("Do not tighten yet"), [why])]
