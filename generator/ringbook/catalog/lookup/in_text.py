"""Part numbers inside a line of other text, such as a file's name or a row of a manual."""

import re
from typing import NamedTuple

from ringbook.catalog.lookup.by_number import GAP, REVISION, find_by_number, other_sheet
from ringbook.catalog.lookup.index import Answer, Index, IndexedSheet, Match
from ringbook.catalog.lookup.spelling import sheet_digits

# What may follow a number that is a size, and not a dash number.
_MEASURED = re.compile(r' ?(?:mm|inch|in\b|")|[.,/][0-9]', re.ASCII)
# A further dash number, or letters that may stand for another finish. A CAD system's -1 is neither.
_EXTENDED = re.compile(r"-(?!rev|v[0-9]|copy|[0-9]{1,2}(?![0-9a-z]))[0-9a-z]{1,3}(?![0-9a-z])|[-/]-?[0-9]{3}")


class Mention(NamedTuple):
    number: str
    """As the catalogue would write it. It may not exist."""
    exists: bool
    is_extended: bool
    """Something is joined to its end that may make it another part."""
    start: int
    end: int


def mentions(index: Index, text: str) -> list[Mention]:
    """`text` is normalised."""
    return sorted((each for sheet in index["sheets"] for each in _of_sheet(sheet, text)), key=lambda each: each.start)


def _of_sheet(sheet: IndexedSheet, text: str) -> list[Mention]:
    digits, found = sheet_digits(sheet["name"]), []
    letters = sheet["name"].removesuffix(digits).lower()
    # Without its letters, only a dash tells a part number from a price or a date.
    named = f"(?:(^|[^a-z]){letters}{GAP}{digits}{GAP}(?:{REVISION}{GAP})?|(^|[^a-z0-9./-]){digits}[a-z]?-)"
    for each in re.finditer(f"{named}([0-9]+)([a-z][a-z0-9]*)?", text):
        dash, start, end = each[3], each.start() + len(each[1] or each[2] or ""), each.end()
        exists = any(part.dash == dash for part in sheet["parts"])
        is_loose = text[each.start(3) - 1] in " ."
        if is_loose and (_MEASURED.match(text, each.end(3)) or len(dash) < 3) and not (exists and len(dash) > 3):
            continue
        is_suffixed = bool(each[4]) and not re.fullmatch("v[0-9]+|rev[a-z0-9]?", each[4])
        is_extended = is_suffixed or bool(_EXTENDED.match(text, end))
        if exists or each[2] is None:
            found.append(Mention(f"{sheet['name']}-{dash}", exists, is_extended, start, end))
    return found


def find_in_text(index: Index, text: str) -> Answer | None:
    found = mentions(index, text)
    existing = tuple(dict.fromkeys(Match(each.number) for each in found if each.exists))
    for each in found:
        if each.is_extended and each.exists:
            typed = text[each.start :].split(" ")[0].upper()
            return Answer("number", (), existing, f"{typed} is not a dash number as written: it has more on its end.")
        if not (each.exists or each.is_extended):
            return find_by_number(index, each.number.lower())
    other = other_sheet_in_text(index, text)
    return Answer("number", existing, message=other.message if other else "") if existing else None


def other_sheet_in_text(index: Index, text: str) -> Answer | None:
    held = [sheet["name"].lower() for sheet in index["sheets"]]
    prefixes = "|".join(re.sub("[0-9]", "", name) for name in held)
    for found in re.finditer(f"(?:^|[^a-z])({prefixes}) ?([0-9]{{4,6}})[a-z]?(?:-([0-9a-z]+))?(?![0-9])", text):
        if found[1] + found[2] not in held:
            return other_sheet(index, (found[1] + found[2]).upper(), found[3] or "")
    return None


def stock_number_in_text(text: str) -> Answer | None:
    found = re.search("(?:^|[^0-9])([0-9]{4})[ -]?([0-9]{2})[ -]?([0-9]{3})[ -]?([0-9]{4})(?![0-9])", text)
    if not found:
        return None
    message = f"{'-'.join(found.groups())} has the form of a national stock number, and this reference holds none."
    return Answer("number", message=f"{message} Search for the part number that your catalogue gives beside it.")
