"""A tapered ring in plan, to scale. The sheets do not define the lugs' outline, the holes or the free gap."""

import math

from ringbook.catalog.model import Sheet, Size
from ringbook.catalog.schema import Role
from ringbook.figures.canvas import HEIGHT, WIDTH, Canvas, Label, Point, coordinates

PLAN_ROLES: tuple[Role, ...] = ("free_diameter", "large_section", "small_section", "lug_height")
_CENTRE = (WIDTH / 2, HEIGHT / 2 + 4)
_RADIUS = 128
_SCHEMATIC_GAP = math.radians(4)


def draw_plan(sheet: Sheet, sizes: tuple[Size, ...], name: str) -> str | None:
    """None for a shape that we cannot draw, or when not even a diameter is known."""
    figures = sheet.by_role(sizes[0].dimensions)
    if sheet.spec.shape != "tapered" or not all(role in figures for role in PLAN_ROLES):
        return None
    diameter = figures["free_diameter"].value or figures.get("groove_diameter", figures["free_diameter"]).value
    return _Plan(sheet, sizes, name, float(diameter) / 2).draw() if diameter else None


class _Plan:
    """Angles run clockwise from the middle of the gap, at the top. Heights are measured from the seating edge."""

    def __init__(self, sheet: Sheet, sizes: tuple[Size, ...], name: str, radius: float) -> None:
        self.canvas, self.radius, self.one_size = Canvas(name), radius, len(sizes) == 1
        self.figures, self.quantities = sheet.by_role(sizes[0].dimensions), sheet.quantities
        self.free, self.large, self.small, self.lug = (float(self.figures[role].value or 0) for role in PLAN_ROLES)
        self.side = -1 if sheet.spec.mounts_on == "bore" else 1
        self.scale = _RADIUS / (radius + (max(self.large, self.lug, radius * 0.25) if self.side > 0 else 0))
        self.gap = self._half_gap()
        lug_middle = radius + self.side * self.lug / 2
        self.root = self.gap + (min(1.15 * self.lug / lug_middle, 0.7) if self.lug else 0.35)

    def draw(self) -> str:
        if self.large and self.small:
            self._ring()
        if not (self.large and self.small and self.lug):
            self.canvas.circle("phantom", _CENTRE, self.radius * self.scale)
        if self.large and not self.small:
            self._stub()
        x, y = _CENTRE
        self.canvas.path(
            "centre", f"M{x},{y - _RADIUS - 8}V{y + _RADIUS + 8}M{x - _RADIUS - 12},{y}H{x + _RADIUS + 12}"
        )
        self._dimensions()
        return self.canvas.svg("The ring in plan, with its diameter, section heights and lugs")

    def _half_gap(self) -> float:
        """The seated gap, opened by as much as the free ring is longer than its groove."""
        seated, groove = self.figures.get("seated_gap"), self.figures.get("groove_diameter")
        if not (seated and seated.value and groove and groove.value):
            return _SCHEMATIC_GAP
        arc = float(seated.value) + math.pi * (2 * self.radius - float(groove.value))
        return min(max(arc / self.radius / 2, _SCHEMATIC_GAP), 0.6)

    def _at(self, angle: float, height: float = 0, pixels: float = 0) -> Point:
        distance = (self.radius + self.side * height) * self.scale + pixels
        return _CENTRE[0] + distance * math.sin(angle), _CENTRE[1] - distance * math.cos(angle)

    def _ring(self) -> None:
        at, end = self._at, self.gap if self.lug else self.root
        seat = self.radius * self.scale
        (x, y), bottom = at(self.root, self.small), at(math.pi, self.large)
        # The other edge is the circle through the large section and both small ones.
        other = ((x - bottom[0]) ** 2 + (y - bottom[1]) ** 2) / (2 * (bottom[1] - y))
        self.canvas.path(
            "ring",
            f"M{coordinates(at(end))}A{seat:.1f},{seat:.1f} 0 1 1 {coordinates(at(-end))}{self._lug_outline(-1)}"
            f"L{coordinates(at(-self.root, self.small))}A{other:.1f},{other:.1f} 0 1 0 {coordinates((x, y))}"
            f"{self._lug_outline(1)}Z",
        )
        for way in (-1, 1) if self.lug else ():
            hole = at(way * (self.gap + 0.44 * (self.root - self.gap)), self.lug * 0.54)
            self.canvas.circle("hole", hole, self.lug * self.scale * 0.19)

    def _lug_outline(self, way: int) -> str:
        """From the gap to the root on the left, and from the root to the gap on the right."""
        if not self.lug:
            return ""
        steps = [(0, 0.6), (0, 1), (0.3, 1), (0.45, 1), (0.6, 1), (0.88, 1), (0.88, 0.7)]
        heights = [(along, self.small + (self.lug - self.small) * up) for along, up in steps]
        heights += [(0.88, self.small), (1, self.small)]
        points = [self._at(way * (self.gap + along * (self.root - self.gap)), height) for along, height in heights]
        first, *rest = points if way < 0 else points[::-1]
        return f"L{coordinates(first)}Q{coordinates(*rest)}"

    def _stub(self) -> None:
        angles = [math.pi + step * 0.05 for step in range(-4, 5)]
        edge = [*map(self._at, angles), *(self._at(angle, self.large) for angle in reversed(angles))]
        self.canvas.path("ring", f"M{coordinates(*edge)}Z")

    def _radial(self, angle: float, height: float, label: Label, way: int) -> None:
        outermost = height if self.side > 0 else 0
        reach = _RADIUS + 22 - (self.radius + self.side * outermost) * self.scale
        x, y = self._at(angle, outermost, reach)
        if height:
            self.canvas.dimension(self._at(angle), self._at(angle, height))
        self.canvas.line(self._at(angle, outermost), (x, y), (x + 10 * way, y))
        self.canvas.text((x + 13 * way, y + 4), label, "start" if way > 0 else "end")

    def _dimensions(self) -> None:
        figures, canvas, (x, y) = self.figures, self.canvas, _CENTRE
        slant = math.radians(110)
        canvas.dimension(self._at(slant), self._at(slant + math.pi))
        canvas.text(
            (x + 6, y - 8), Label.of(figures["free_diameter" if self.free else "groove_diameter"], "Ø"), "start"
        )
        if not self.free:
            canvas.text((x - 6, y + 20), Label.of(figures["free_diameter"], "Ø"), "end")
        self._radial(math.pi, self.large, Label.of(figures["large_section"]), 1)
        small = self.small if self.large else 0
        self._radial(-self.root, small, Label.of(figures["small_section"]), -1)
        lug = self.lug if small else 0
        self._radial(self.gap + 0.7 * (self.root - self.gap), lug, Label.of(figures["lug_height"]), 1)
        if "seated_gap" in figures and self.one_size:
            limit = self.quantities[figures["seated_gap"].symbol].limit
            suffix = f" {limit} when seated" if limit in ("min", "max") else " when seated"
            canvas.text((x, 14), Label.of(figures["seated_gap"], "Gap ", suffix))
