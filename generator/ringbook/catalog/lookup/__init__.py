"""From what someone typed to parts. scripts/lookup/ gives the same answers in the browser, from the same index."""

import re
from functools import partial

from ringbook.catalog.lookup.by_bearing import find_by_bearing
from ringbook.catalog.lookup.by_description import find_by_description
from ringbook.catalog.lookup.by_marks import find_by_fingerprint, may_hold_fingerprint, with_revision_warning
from ringbook.catalog.lookup.by_number import explain_unknown_number, find_by_number
from ringbook.catalog.lookup.in_text import find_in_text, other_sheet_in_text, stock_number_in_text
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
        find_by_fingerprint(index, text, partial(_by_any_number, index))
        or _by_any_number(index, text)
        or stock_number_in_text(text)
        or find_by_bearing(index, text)
        or _described_or_explained(index, text)
    )
    return with_revision_warning(index, text, answer)


def _by_any_number(index: Index, text: str) -> Answer | None:
    return find_by_number(index, text) or find_in_text(index, text)


def _described_or_explained(index: Index, text: str) -> Answer:
    described = find_by_description(index, text)
    if described and described.kind != "text":
        return described
    is_description = described and not re.match(r"[a-z]*[ _./-]*[0-9]+[a-z]?[^ ]*[0-9]", text)
    explained = None if is_description else explain_unknown_number(index, text)
    return explained or other_sheet_in_text(index, text) or described or Answer("text")


def look_up_number(index: Index, query: str) -> Answer | None:
    """As `look_up`, for text that must be a part number. None if it does not look like one."""
    text = normalise(query) if len(query) <= MAX_QUERY_LENGTH else ""
    answer = find_by_number(index, text) or explain_unknown_number(index, text)
    return answer and with_revision_warning(index, text, answer)
