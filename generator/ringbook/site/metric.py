"""A figure and its tolerance in mm."""

from decimal import Decimal
from typing import NamedTuple

from ringbook.catalog.figure import Figure
from ringbook.formulas.numbers import INWARD, millimetres


class InMm(NamedTuple):
    text: str
    tolerance: str


def in_mm(figure: Figure, limit: str) -> InMm:
    """Limits round inward, and the figure and its tolerance are made to give those very limits."""
    values = (millimetres(each, INWARD[limit]) for each in (figure.value, figure.alternative) if each)
    text = " or ".join(values)
    ends = [
        (Decimal(millimetres(low, "up")), Decimal(millimetres(high, "down"))) for low, high in figure.limits_by_band()
    ]
    if not ends:
        return InMm(text, "")
    basic = min(max(Decimal(text), *(low for low, _ in ends)), *(high for _, high in ends))
    bands = ((high - basic, basic - low) for low, high in ends)
    return InMm(str(basic), " or ".join(f"±{plus}" if plus == minus else f"+{plus} -{minus}" for plus, minus in bands))
