"""A description taken apart into its amounts, each with what it measures, and its other words."""

import re
from typing import NamedTuple

_AMOUNT = (
    r"(?:(?:([0-9]{1,3})[ -]+)?([0-9]{1,3})/([1-9][0-9]{0,2})|([0-9]{0,3}[.,][0-9]+|[0-9]{1,3}))"
    r"""(?:[ -]?(mm|inches|inch|in|"|'')(?![a-z])|(?=[io]d\b|dia|thk|x[ .0-9])|(?![a-z0-9/]|[.,-][0-9]))"""
)
_TOKEN = re.compile(rf"{_AMOUNT}|[^ ,.;:#()\[\]/'\"=+×-]+(?:-[^ ,.;:#()\[\]/'\"]+)*|, |;", re.ASCII)
_COUNT = re.compile(
    r"\b(?:(?:pack|package|pkg|pk|bag|box|qty|quantity)[. :]*(?:of )?[0-9]+"
    r"|[0-9]+[ /-]?(?:pack|pkg|pk|pcs|pieces|ea|each))\b",
    re.ASCII,
)
_ABBREVIATION = re.compile(r"\b([ios])[./]([ds])\b", re.ASCII)
_MEASURES = {
    "thick": "thickness",
    "thickness": "thickness",
    "thk": "thickness",
    "groove": "groove_diameter",
    "wide": "groove_width",
    "width": "groove_width",
    "free": "free_diameter",
}
_OWN_DIAMETER = {"internal": ("od", "outside"), "external": ("id", "inside")}
_SIZE_WORDS = ("bore", "shaft", "housing", "shafts", "bores", "housings")


class Amount(NamedTuple):
    value: float
    unit: str
    """`mm`, `in`, or nothing."""
    typed: str
    role: str = ""


class Phrase(NamedTuple):
    amounts: list[Amount]
    words: list[str]


def parse(text: str, filler: list[str]) -> Phrase:
    """`text` is normalised. Words that fit every ring are left out, as is a count or a pack."""
    text = _ABBREVIATION.sub(r"\1\2", _COUNT.sub(" ", text))
    tokens = [_token(found) for found in _TOKEN.finditer(re.sub(r"\bx(?=[.0-9])", "x ", text, flags=re.ASCII))]
    # A ring's own outside is not its bore, nor its inside its shaft.
    own = [word for kind, words in _OWN_DIAMETER.items() if kind in tokens for word in words]
    tokens = ["free" if each in own else each for each in tokens]
    tokens = [each for each in tokens if each not in filler]
    is_label_first = bool(tokens) and isinstance(tokens[-1], Amount)
    roles: dict[int, str] = {}
    words = []
    for place, token in enumerate(tokens):
        if isinstance(token, Amount) or token in (", ", ";"):
            continue
        role = _MEASURES.get(token) or ("size" if token in _SIZE_WORDS else "")
        # In "groove width", the second word says which measure it is.
        is_pair = role == "groove_width" and place > 0 and tokens[place - 1] == "groove"
        if token == "groove" and tokens[place + 1 : place + 2] == ["width"]:
            continue
        beside = [place + 1, place - 1 - is_pair] if is_label_first else [place - 1 - is_pair, place + 1]
        free = [at for at in beside if 0 <= at < len(tokens) and isinstance(tokens[at], Amount) and at not in roles]
        if role and free:
            roles[free[0]] = role
        if role == "size" or not (role and free):
            words.append(token)
    amounts = [each._replace(role=roles.get(at, "")) for at, each in enumerate(tokens) if isinstance(each, Amount)]
    return Phrase(amounts, words)


def _token(found: re.Match[str]) -> Amount | str:
    if not (found[2] or found[4]):
        return found[0]
    value = int(found[1] or 0) + int(found[2]) / int(found[3]) if found[2] else float(found[4].replace(",", "."))
    return Amount(value, "mm" if found[5] == "mm" else "in" if found[5] else "", found[0])
