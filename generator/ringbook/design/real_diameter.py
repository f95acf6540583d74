"""Which real bores or shafts are of a listed size. The rule is ours, not a sheet's."""

from decimal import Decimal

from ringbook.catalog.model import Sheet, Size

DEPTH_CHANGE = Decimal(".1")
"""The groove diameter stays as listed, so a real diameter changes the groove's depth. It may do so by this share."""
# A listed size is a fraction cut to three decimals: 1 1/16 is listed as 1.062.
_SAME_SIZE = Decimal(".00051")


def diameter_range(sheet: Sheet, size: Size) -> tuple[float, float]:
    """The sheet's own limits where it gives the bore or shaft a tolerance."""
    figures = sheet.by_role(size.dimensions)
    if limits := figures["size"].limits():
        return float(limits[0]), float(limits[1])
    groove = figures.get("groove_diameter")
    allowance = abs(groove.value - size.nominal) * DEPTH_CHANGE if groove and groove.value else _SAME_SIZE
    return float(size.nominal - allowance), float(size.nominal + allowance)
