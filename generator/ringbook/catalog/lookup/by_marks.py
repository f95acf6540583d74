"""What a drawing adds to a part number: a fingerprint, and the sheet's revision letter."""

import re
from collections.abc import Callable
from dataclasses import replace

from ringbook.catalog.lookup.index import Answer, Index, Match
from ringbook.catalog.lookup.spelling import normalise, sheet_digits

_FINGERPRINT = re.compile(r"(^|[^a-z0-9-])((?:fingerprint|fp)[ :=]*)?([0-9a-f]{4})[ -]?([0-9a-f]{4})(?![a-z0-9-])")
_REVISION = "(?:[ _./-]*(?:rev(?:ision)?[ .]*)?([a-z])(?![a-z])|.*?rev(?:ision)?[ .]*([a-z])$)"


def may_hold_fingerprint(query: str) -> bool:
    return bool(_FINGERPRINT.search(normalise(query)))


def find_by_fingerprint(index: Index, text: str, find_rest: Callable[[str], Answer | None]) -> Answer | None:
    """A fingerprint alone finds its part. Beside a part number, it goes along to that part's page."""
    for found in _FINGERPRINT.finditer(text):
        typed = f"{found[3]}-{found[4]}".upper()
        owners = tuple(map(Match, index["fingerprints"].get(typed, ())))
        # Eight digits may just as well be a part number.
        if not (owners or found[2] or re.search("[A-F]", typed)):
            continue
        rest = f"{text[: found.start()]} {text[found.end() :]}".strip(" ,.;:?()")
        named = find_rest(rest) if rest else None
        if named and named.matches:
            return replace(named, carried={**named.carried, "fp": typed})
        if owners:
            return Answer("number", owners, carried={"fp": typed})
        if found[2] or not rest:
            where = "here" if index["complete"] else "in this bundle"
            return Answer(
                "number", message=f"No part {where} has had the fingerprint {typed}. It may be mistyped, or newer."
            )
    return None


def with_revision_warning(index: Index, text: str, answer: Answer) -> Answer:
    for sheet in index["sheets"]:
        found = re.search(sheet_digits(sheet["name"]) + _REVISION, text)
        letter = (found[1] or found[2]).upper() if found else sheet["revision"]
        if letter != sheet["revision"] and any(each.number.startswith(f"{sheet['name']}-") for each in answer.matches):
            held = f"revision {sheet['revision']}" if sheet["revision"] else "the issue with no letter"
            message = f"You typed revision {letter}. We hold {held} of {sheet['name']}, whose figures may differ."
            return replace(answer, message=message, carried={**answer.carried, "rev": letter})
    return answer
