"""Units of issue, and packs that a description mentions."""

import re
from typing import NamedTuple

from ringbook.parts_list.common.quantity import is_quantity

_EACH = re.compile(r"|e|ea|each|pce?s?|pieces?|st|stk|stck|stück|nr|nos?|units?|un|u|ul|items?|1|h87|c62")
_PACK = (
    r"(?:packs?|packets?|pkgs?|pkt|pk|pac|pg|packages?|box(?:es)?|bx"
    r"|bags?|bg|cartons?|ctn|cases?|tubes?|rolls?|sets?|vpe)"
)
# Units of issue that are a number of pieces.
_MULTIPLES = {"pr": 2, "pair": 2, "dz": 12, "doz": 12, "dozen": 12, "gr": 144, "gross": 144}
_MULTIPLES |= {"hd": 100, "c": 100, "hundred": 100, "mx": 1000, "thousand": 1000}
_AMOUNT = r"(\d{1,3}(?:,\d{3})+|\d{1,6})(?![\d./]\d)"
_NUMBER = rf"(?<![\d./-]){_AMOUNT}"
_PIECES = r"(?: ?(?:pcs?|pieces|ea|each|ct|count|stk|stück)\b\.?)"
_SIZED = re.compile(
    rf"\b{_PACK}\.?[ /:(-]*(?:of |qty |size )?{_AMOUNT}(?! ?(?:mm|in\b|\"|\d))"
    rf"|{_NUMBER}{_PIECES}?[ /-]*(?:per |to a |in a |er[ -]?)?{_PACK}\b"
    rf"|\bsold in {_NUMBER}|\bper {_NUMBER}(?![\w-])|{_NUMBER} ?(?:pcs|pieces|ct)\b"
)
_WORDED = re.compile(r"\b(?:(?:pack|packet|pkg|bag|box) of|(?:per|multi|bulk) ?(?:pack|bag|box)|dozen|hundred)\b")


class Pack(NamedTuple):
    size: int | None
    evidence: str


def is_each(unit: str) -> bool:
    return bool(_EACH.fullmatch(unit.lower().rstrip(".").removesuffix("(s)")))


def is_plainly_a_unit(cell: str) -> bool:
    """Enough to show that a column holds units, whatever its heading."""
    text = cell.lower().rstrip(".")
    return bool(re.fullmatch(rf"ea|each|pcs?|pieces?|stk|dozen|hundred|{_PACK}", text) or _SIZED.fullmatch(text))


def pack_in_unit(unit: str) -> Pack | None:
    if is_each(unit):
        return None
    sized = pack_in_text(unit)
    size = int(unit) if unit.isdecimal() and len(unit) < 7 else sized and sized.size
    return Pack(size or _MULTIPLES.get(unit.lower().rstrip("s.")), f"counts in {unit!r}")


def pack_in_text(text: str) -> Pack | None:
    lower = text.lower()[:2000]
    if found := _SIZED.search(lower):
        size = int(next(filter(None, found.groups())).replace(",", ""))
        return Pack(size, f"says {found[0]!r}") if size > 1 else None
    found = _WORDED.search(lower)
    return Pack(None, f"says {found[0]!r}") if found else None


def split_unit(quantity: str) -> tuple[str, str]:
    """A quantity cell such as `2 packs of 50` as its number and its unit."""
    found = re.fullmatch(r"(\d[\d.,]*) ?(?:[x×] ?(?=\d+ ?[a-z]))?(.+)", quantity.lower())
    is_pack = found and (re.match(rf"{_PACK}(?![a-z])", found[2]) or found[2].rstrip("s.") in _MULTIPLES)
    return (found[1], found[2]) if found and is_pack else (quantity, "")


def is_count(cell: str) -> bool:
    """A number of pieces or of packs."""
    return is_quantity(split_unit(cell)[0]) and not re.fullmatch("[A-Za-z]", cell)
