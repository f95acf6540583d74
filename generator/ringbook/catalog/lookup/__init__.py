"""From what someone typed to parts. scripts/lookup.js gives the same answers in the browser, from the same index."""

from functools import partial

from ringbook.catalog.lookup.by_description import find_by_description
from ringbook.catalog.lookup.by_marks import find_by_fingerprint, may_hold_fingerprint, with_revision_warning
from ringbook.catalog.lookup.by_number import explain_unknown_number, find_by_number
from ringbook.catalog.lookup.index import Answer, Index, Match, build_index
from ringbook.catalog.lookup.spelling import MAX_QUERY_LENGTH, normalise, sheet_digits

__all__ = [
    "Answer",
    "Index",
    "Match",
    "build_index",
    "look_up",
    "look_up_number",
    "may_hold_fingerprint",
    "sheet_digits",
]


def look_up(index: Index, query: str) -> Answer:
    if len(query) > MAX_QUERY_LENGTH:
        return Answer("text", message=f"A search may have at most {MAX_QUERY_LENGTH} characters.")
    text = normalise(query)
    answer = (
        find_by_fingerprint(index, text, partial(find_by_number, index))
        or find_by_number(index, text)
        or find_by_description(index, text)
        or explain_unknown_number(index, text)
        or Answer("text")
    )
    return with_revision_warning(index, text, answer)


def look_up_number(index: Index, query: str) -> Answer | None:
    """As `look_up`, for text that must be a part number. None if it does not look like one."""
    text = normalise(query) if len(query) <= MAX_QUERY_LENGTH else ""
    answer = find_by_number(index, text) or explain_unknown_number(index, text)
    return answer and with_revision_warning(index, text, answer)
