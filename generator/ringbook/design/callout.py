"""A groove and a part in the words of a drawing."""

from ringbook.catalog.figure import Figure
from ringbook.catalog.model import GROOVE_ROLES, Part, Size
from ringbook.design.evaluation import Evaluation, Result
from ringbook.formulas.numbers import INWARD, digits, millimetres, si_result_text


def parts_list_line(part: Part) -> str:
    line = f"{part.number}  {part.sheet.spec.title}, {part.made_of}".upper()
    return line if part.active else f"{line} (INACTIVE: USE {' OR '.join(part.substitutes)})"


def groove_figure(part: Part, figure: Figure, metric: bool) -> str:
    """Limits from the tighter band, rounded inward in mm. What is missing says so."""
    look_up, limit = f"LOOK UP IN {part.sheet.name}", part.sheet.quantities[figure.symbol].limit
    if figure.value is None:
        return look_up
    if limits := figure.limits():
        low, high = limits
        return f"{millimetres(low, 'up')}-{millimetres(high, 'down')}" if metric else f"{digits(low)}-{digits(high)}"
    rounded = millimetres(figure.value, INWARD[limit])
    suffix = {"toleranced": f" (TOLERANCE: {look_up})", "reference": " (NO TOLERANCE ON THE SHEET)"}
    return (rounded if metric else figure.text) + suffix.get(limit, f" {limit.upper()}")


def edge_margin(part: Part, size: Size) -> tuple[Result, str] | None:
    """The margin to machine to and its basis. It must hold for the deepest groove that the limits allow."""
    for worst_case, basis in ((True, "COVERS THE DEEPEST GROOVE"), (False, "AT BASIC DEPTH")):
        if (margin := Evaluation(part, size, {}, worst_case).result("edge_margin")) and margin.value:
            return margin, basis
    return None


def groove_callout(part: Part, size: Size, metric: bool = False, ring: str = "") -> list[str]:
    """`ring` names what the groove is for, if not this one part number."""
    spec = part.sheet.spec
    figures, mount = part.sheet.by_role(part.figures(size)), spec.mounts_on.upper()
    diameter = millimetres(size.nominal) if metric else size.key
    labels = ("DIAMETER Ø", "WIDTH ", f"FIM TO {mount} ", "BOTTOM RADIUS ")
    lines = [f"GROOVE FOR {ring or part.number}, Ø{diameter} {mount} ({'MM' if metric else 'INCH'})"]
    lines += [
        (label.strip(" Ø") + ": " if figures[role].missing else label) + groove_figure(part, figures[role], metric)
        for role, label in zip(GROOVE_ROLES, labels, strict=True)
        if role in figures
    ]
    if spec.bevel_degrees:
        lines.append(f"OUTER WALL BEVELED {spec.bevel_degrees}°, WIDTH AT BOTTOM")
    if (found := edge_margin(part, size)) and (margin := found[0]).value:
        lines.append(
            f"EDGE MARGIN {si_result_text(margin.value, 'in', 'up') if metric else margin.text} MIN ({found[1]})"
        )
    return [*lines, *_standing_note(part, [figures[role] for role in ("size", *GROOVE_ROLES) if role in figures])]


def _standing_note(part: Part, figures: list[Figure]) -> list[str]:
    """A callout travels without its page, so it carries its own standing."""
    subjects: dict[str, list[str]] = {}
    for figure in figures:
        name = part.sheet.quantities[figure.symbol].name
        role = part.sheet.quantities[figure.symbol].role
        name = "FIM" if role == "runout" else name.removeprefix("Groove ")
        if figure.provenance.is_open and not figure.missing:
            subjects.setdefault(figure.provenance.label, []).append(name)
        if figure.tolerance and figure.tolerance.bands and figure.tolerance.provenance.is_open:
            subjects.setdefault(figure.tolerance.provenance.label, []).append(f"{name} tolerance")
    notes = [f"{label}: {', '.join(names)}".upper() for label, names in subjects.items()]
    return [*notes, f"UNOFFICIAL. VERIFY AGAINST {part.sheet.name}"]
