"""A quantity as parts lists write it."""

import re
from functools import lru_cache

from ringbook.reading.rows import UNCALCULATED, UNCALCULATED_CAUSE

MAX_QUANTITY = 1_000_000_000
AMOUNT = r"(?<![\w./$€£-])(?<!\d,)(\d{1,3}(?:,\d{3})+|\d+)(?![.,/-]?\d)"
# In the text of a line, a number that a word or a sign shows to be a count. 2 x 20 may be a size.
MARKED_COUNT = re.compile(
    rf"{AMOUNT} ?(?:ea|each|pcs?|pieces?|off|stk|[x×](?! ?[\d.])|\*(?= ?\0))(?!(?!ms)[a-z])\.?"
    r"|^(\d+)[x×](?= ?\d{3})"
    rf"|(?:(?<![a-z\d\"])(?<![\d\"] )[x×]|(?<=\0 )\*|\bqty\.?|\bquantity)[ :=]*(\d{{1,3}}(?:,\d{{3}})+|\d+)(?![\w./]\w)"
)
_REFERENCE = re.compile(r"(?:[0-9]+ )?\(?(?:ref|rf)\.?\)?")
_UNSTATED = re.compile(r"|a[/.]?r\.?|as (?:req|need).*|v|var\.?|variable|varies|tb[acd]|n/a")
_COUNT = re.compile(
    r"[x×+]? ?([0-9][0-9.,' ]{0,24}?) ?(?:[x×]|ea|each|pcs?|pieces?|off|st|stk|stück|nos?|units?)?[.*†]?"
)


def read_quantity(text: str, decimal_point: bool) -> int | None:
    """None for an empty cell or "as required". Raises ValueError with the cause.

    `decimal_point` says that the file is of a kind in which a comma is never the decimal sign.
    """
    if text == "-":  # CAD's mark for a part that this configuration does not use
        return 0
    if text == UNCALCULATED:
        raise ValueError(f"the quantity is {UNCALCULATED_CAUSE}")
    if _UNSTATED.fullmatch(text.lower()) or is_reference(text):
        return None
    found = _COUNT.fullmatch(text.lower())
    digits = found[1] if found else ""
    readings = {}
    if whole := re.fullmatch(r"([0-9]+)(?:([.,])0*)?", digits):
        readings["." if whole[2] == "." else ","] = int(whole[1])
    if grouped := re.fullmatch(r"([1-9][0-9]{0,2}([.,' ])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]0+)?", digits):
        readings["," if grouped[2] == "." else "."] = int(re.sub("[^0-9]", "", grouped[1]))
    if decimal_point and (len(readings) > 1 or re.fullmatch(r"[0-9]+\.[0-9]{3}", digits)):
        readings.pop(",", None)
    if len(readings) > 1:
        raise ValueError(
            f"the quantity {text!r} could be {' or '.join(map(str, readings.values()))}; write plain digits"
        )
    if not readings or max(readings.values()) > MAX_QUANTITY:
        raise ValueError(f"the quantity {text!r} is not a whole number from 0 to {MAX_QUANTITY}")
    return readings.popitem()[1]


def is_reference(text: str) -> bool:
    """A manual writes this where a part is shown again but counted elsewhere."""
    return bool(_REFERENCE.fullmatch(text.lower()))


@lru_cache(4096)
def is_quantity(text: str) -> bool:
    try:
        read_quantity(text, decimal_point=True)
    except ValueError:
        return False
    return bool(text)


def count_beside_ring(rest: str, may_be_plain: bool = False) -> str:
    """The count that touches a ring number, as in 4x MS... `rest` has a NUL in place of that number."""
    for found in MARKED_COUNT.finditer(rest) if "\0" in rest and len(rest) > 3 else ():
        if rest[: found.start()].rstrip(" (").endswith("\0") or rest[found.end() :].lstrip(" )").startswith("\0"):
            return next(filter(None, found.groups()))
    plain = re.search(rf"{AMOUNT} +(?:of +)?\0|\0[ :=,-]+{AMOUNT}\W*$", rest) if may_be_plain else None
    return plain[1] or plain[2] if plain else ""
