"""The shape of a groove, in inches, shared by the drawing and the DXF."""

import math
from dataclasses import dataclass

from ringbook.catalog.model import Part, Sheet, Size
from ringbook.design.callout import STAND_IN, groove_callout
from ringbook.design.requirements import Requirement, edge_margin, groove_requirements


@dataclass(frozen=True)
class Groove:
    """x runs along the thrust from the foot of the inner wall; depth runs from the surface into the material.

    The listed width is that of the bottom: the ring's edge must reach it to give the take-up that the sheet lists.
    """

    depth: float
    width: float
    bevel: float
    """The outer wall's angle in radians; zero when it is square."""

    @property
    def mouth(self) -> float:
        return self.outer_wall(0)

    def outer_wall(self, depth: float) -> float:
        return self.width + (self.depth - depth) * math.tan(self.bevel)

    def profile(self) -> list[tuple[float, float]]:
        return [(0, 0), (0, self.depth), (self.width, self.depth), (self.mouth, 0)]


def groove_of(sheet: Sheet, size: Size) -> Groove | None:
    """None when the ring has no groove, or its diameter or width is missing."""
    if sheet.spec.groove == "none":
        return None
    figures = sheet.by_role(size.dimensions)
    diameter, width = figures["groove_diameter"].value, figures["groove_width"].value
    if diameter is None or width is None:
        return None
    return Groove(float(abs(diameter - size.nominal) / 2), float(width), math.radians(sheet.spec.bevel_degrees or 0))


@dataclass(frozen=True)
class GrooveSection:
    """All that a DXF shows, as plain values that can pass to another process."""

    groove: Groove
    diameter: float
    in_bore: bool
    margin: float | None
    diameter_tolerance: str
    width_tolerance: str
    notes: tuple[str, ...]


def groove_section(part: Part, size: Size) -> GrooveSection | None:
    sheet = part.sheet
    groove = groove_of(sheet, size)
    if groove is None:
        return None
    margin = edge_margin(part, size)
    requirements = groove_requirements(part, size)
    return GrooveSection(
        groove,
        float(size.nominal),
        sheet.spec.mounts_on == "bore",
        float(margin.result.text) if margin else None,
        _tolerance(requirements["groove_diameter"]),
        _tolerance(requirements["groove_width"]),
        (*groove_callout(part, size, ring=f"{sheet.edition} RINGS"), "SCALE 1:1. THRUST ACTS TOWARD +X"),
    )


def _tolerance(requirement: Requirement) -> str:
    tolerance = requirement.figure.tolerance
    if tolerance is None:
        return "REF"
    if not tolerance.bands:
        return "(LOOK UP TOLERANCE)"
    return f"{tolerance.tighter} {STAND_IN}" if requirement.checks else str(tolerance.tighter)
