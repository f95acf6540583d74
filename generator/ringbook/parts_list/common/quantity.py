"""A quantity as parts lists write it."""

import re

from ringbook.reading.rows import UNCALCULATED, UNCALCULATED_CAUSE

MAX_QUANTITY = 1_000_000_000
_REFERENCE = re.compile(r"(?:[0-9]+ )?\(?(?:ref|rf)\.?\)?")
_UNSTATED = re.compile(r"|a[/.]?r\.?|as (?:req|need).*|v|var\.?|variable|varies|tb[acd]|n/a")
_COUNT = re.compile(r"[x×+]? ?([0-9][0-9.,' ]{0,24}?) ?(?:[x×]|ea|each|pcs?|pieces?|off|st|stk|stück|nos?|units?)?\.?")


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


def is_quantity(text: str) -> bool:
    try:
        read_quantity(text, decimal_point=True)
    except ValueError:
        return False
    return bool(text)
