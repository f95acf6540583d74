"""Lookup by part number, and the reasons why a number does not exist."""

import re
from collections import Counter

from ringbook.catalog.lookup.index import Answer, Index, IndexedPart, IndexedSheet, Match
from ringbook.catalog.lookup.spelling import sheet_digits

MAX_SUGGESTIONS = 6
GAP = "[ _./-]*"
REVISION = "(?:rev[a-z]*[ .]*)?[a-z]"
_LOOKALIKES = str.maketrans("oil", "011")


def find_by_number(index: Index, text: str) -> Answer | None:
    text = _without_filler(index, text)
    if bare := re.fullmatch("- ?([0-9]+)|([0-9]{3,})", text):
        dash = bare[1] or bare[2]
        matches = [_match(sheet, part) for sheet in index["sheets"] for part in sheet["parts"] if part.dash == dash]
        if matches:
            return Answer("number", tuple(matches))
        if bare[1]:
            near = [_match(sheet, part) for sheet in index["sheets"] for part in _similar(sheet, dash)]
            return Answer("number", (), tuple(near[:MAX_SUGGESTIONS]), f"No part here has the dash number -{dash}.")
    for sheet in index["sheets"]:
        pattern = f"{_name_pattern(sheet)}{GAP}(?:{REVISION})?{GAP}([0-9]*)(?:,? rev[a-z]*[ .]*[a-z])?"
        if found := re.fullmatch(pattern, text):
            if not found[1]:
                return Answer("sheet", sheet=sheet["name"])
            part = next((part for part in sheet["parts"] if part.dash == found[1]), None)
            return Answer("number", (_match(sheet, part),)) if part else _no_such_part(index, sheet, found[1])
    return None


def explain_unknown_number(index: Index, text: str) -> Answer | None:
    """For text that looks like a part number, but is neither one of ours nor a description."""
    text = _without_filler(index, text)
    for sheet in index["sheets"]:
        if found := re.match(f"{_name_pattern(sheet)}(?:[a-z]?[ _./-]+|(?=[0-9]*[^0-9 _./-]))(.*[0-9].*)", text):
            runs = re.findall("[0-9]+", re.sub("[0-9][oil]+|[oil]+(?=[0-9])", _as_digits, found[1]))
            near = [part for dash in ("".join(runs), runs[0]) for part in sheet["parts"] if part.dash == dash]
            suggestions = tuple(dict.fromkeys(_match(sheet, part) for part in near))
            return Answer("number", (), suggestions, f"{found[1].upper()} is not a dash number of {sheet['name']}.")
    prefixes = "|".join(re.sub("[0-9]", "", sheet["name"]).lower() for sheet in index["sheets"])
    digits = "|".join(sheet_digits(sheet["name"]) for sheet in index["sheets"])
    prefixes += f"|[a-z]{{1,3}}(?={GAP}(?:{digits}))"
    if found := re.fullmatch(f"({prefixes}){GAP}([0-9]{{3,}})[a-z]?(?:[ _./-]+([0-9a-z]+))?", text):
        return other_sheet(index, (found[1] + found[2]).upper(), found[3] or "")
    return None


def other_sheet(index: Index, name: str, dash: str) -> Answer:
    alike = [sheet for sheet in index["sheets"] if _is_slip_for(name, sheet["name"])]
    near = tuple(_match(sheet, part) for sheet in alike for part in sheet["parts"] if part.dash == dash)
    held = ", ".join(sheet["name"] for sheet in index["sheets"])
    return Answer("other-sheet", (), near, f"{name} is not in this reference, which holds {held}.")


def _is_slip_for(typed: str, name: str) -> bool:
    """With one digit changed, a name is likelier that of a real sheet for another kind of ring."""
    own, ours = sheet_digits(typed), sheet_digits(name)
    return one_slip_apart(name, typed) and (len(own) != len(ours) or sorted(own) == sorted(ours))


def _as_digits(letters: re.Match[str]) -> str:
    return letters[0].translate(_LOOKALIKES)


def _without_filler(index: Index, text: str) -> str:
    kept = [word for word in text.split() if len(word) == 1 or word.strip(",.:#") not in index["filler"]]
    return re.sub(r"^[ #:(\"']+|[ ,.;:)\"']+$", "", " ".join(kept))


def _name_pattern(sheet: IndexedSheet) -> str:
    return re.sub("([a-z]+)", rf"(?:\1{GAP})?", sheet["name"].lower(), count=1)


def _match(sheet: IndexedSheet, part: IndexedPart) -> Match:
    return Match(f"{sheet['name']}-{part.dash}")


def _no_such_part(index: Index, sheet: IndexedSheet, dash: str) -> Answer:
    """Dash numbers are never decoded to find a part. Their usual pattern only guides the suggestions."""
    number, near = f"{sheet['name']}-{dash}", _similar(sheet, dash)
    message = f"{number} does not exist."
    siblings = [part for part in sheet["parts"] if part.variant and len(part.dash) == len(dash)]
    votes = Counter(part.variant for part in siblings if part.dash[0] == dash[0])
    variant = max(votes, key=votes.__getitem__, default="")
    same_ring = [part for part in siblings if part.dash[1:] == dash[1:]]
    hundredths = [(part, size) for part in siblings for size in part.sizes if _hundredths(size) == int(dash[1:] or 0)]
    same_size = [(part, size) for part, size in hundredths if part.variant == variant]
    if not index["complete"]:
        message = f"{number} is not in this bundle, which holds one order only."
    elif same_ring:
        label = sheet["variants"][variant]["label"] if variant else "that material or finish"
        message += f" Size {same_ring[0].sizes[0]} is not listed in {label}. These finishes exist."
        near = same_ring
    elif same_size:
        part, size = same_size[0]
        message += f" A {size} {sheet['mount']} takes {_match(sheet, part).number}."
        near = [part]
    return Answer("number", (), tuple(_match(sheet, part) for part in near[:MAX_SUGGESTIONS]), message)


def _hundredths(size: str) -> int:
    whole, _, decimals = size.partition(".")
    return int(whole + decimals.ljust(2, "0")[:2])


def _similar(sheet: IndexedSheet, dash: str) -> list[IndexedPart]:
    """Numbers that begin with what was typed, or else those nearest in value."""
    begun = [part for part in sheet["parts"] if part.dash.startswith(dash)]
    slips = [part for part in sheet["parts"] if one_slip_apart(part.dash, dash)]
    # A CAD system may number a copy by adding digits.
    overrun = [part for part in sheet["parts"] if part.variant and dash.startswith(part.dash)]
    by_distance = sorted(
        begun or slips or overrun or sheet["parts"], key=lambda part: abs(int(part.dash) - int(dash[:9]))
    )
    return by_distance[:MAX_SUGGESTIONS]


def one_slip_apart(first: str, second: str) -> bool:
    """One character wrong, missing or extra, or two neighbours swapped."""
    start = next((i for i, pair in enumerate(zip(first, second, strict=False)) if pair[0] != pair[1]), None)
    if start is None:
        return abs(len(first) - len(second)) == 1
    a, b = first[start:], second[start:]
    return a[1:] in (b[1:], b) or a == b[1:] or (a[:2] == b[:2][::-1] and a[2:] == b[2:])
