"""The ring numbers in a cell of a parts list, and whether the words around each make it what the row orders."""

import re
from functools import cache
from typing import Literal, NamedTuple

from ringbook.catalog.lookup import Answer, build_index, look_up_number, sheet_digits
from ringbook.catalog.lookup.by_marks import with_revision_warning
from ringbook.catalog.lookup.by_number import one_slip_apart
from ringbook.catalog.lookup.in_text import Mention, mentions
from ringbook.catalog.lookup.spelling import normalise
from ringbook.catalog.model import Catalog
from ringbook.reading.rows import Row

RETAINING_RING = re.compile(
    r"(?i)retain\w*,? rings?|rings?,? ?ret|snap.?ring|circlip|sicherungsring|^\W*rings?(?:$|[,(]| (?:for|per)\b)"
)
_ANOTHER_ROLE = re.compile(
    r"\b(?:replac(?:es|ing|ement for)|supersedes|was|formerly|previously|old|instead of|not|or|alt\w*|equiv\w*|subs?|"
    r"substitute\w*|(?:replaced|superseded) (?:by|with)|similar to|like|see|ref|for|with|w/|uses|fits|takes|accepts|"
    r"suits?|incl\w*)\W*(?:(?:use with|p/?n|part|no|is|to|a|the|retaining|snap|rings?|circlip|\d+ ?x?)\W+)*$"
)
_ANOTHER_THING = re.compile(
    r"\b(?:pliers?|tool|gau?ge|applicator|dispenser|fixture|kit|groove|drawing|note|cert\w*|o-ring|ass(?:embl)?y)s?\b"
)
_GONE = re.compile("replac|supersed|was|former|previous|old|instead|not")
_MOST_STRAY_WORDS = 5
_LONGEST_TEXT = 200


class Named(NamedTuple):
    number: str
    """Of a part, or the text as written if there is no such part."""
    role: Literal["subject", "aside", "unclear"]
    is_alone: bool = False
    """The cell holds no other words."""
    problem: str = ""
    remark: str = ""


class RingCells:
    def __init__(self, catalog: Catalog) -> None:
        self._index, self._parts = build_index(catalog), catalog.parts
        self.answer = cache(lambda cell: look_up_number(self._index, cell))
        self.named_in = cache(self._named_in)
        self.mentions_sheet = re.compile("|".join(sheet_digits(sheet.name) for sheet in catalog.sheets)).search
        names = "|".join(re.sub("([A-Z]+)", r"\1[ -]?", sheet.name) for sheet in catalog.sheets)
        self.names_sheet = re.compile(f"(?i)(?<![a-z])(?:{names})(?![0-9])").search
        self._names = [sheet.name for sheet in catalog.sheets]
        words = (
            word for sheet in self._index["sheets"] for each in sheet["variants"].values() for word in each["words"]
        )
        self._vocabulary = {*words, *self._index["filler"], "ret"}

    def by_column(self, row: Row) -> dict[int, tuple[Named, ...]]:
        if not self.mentions_sheet(normalise(" ".join([*row.cells, *row.from_above.values()]))):
            return {}
        columns = sorted({*range(len(row.cells)), *row.from_above})
        return {index: named for index in columns if (cell := row.shown(index)) and (named := self.named_in(cell))}

    def is_part(self, cell: str) -> bool:
        return any(each.is_alone and not each.problem for each in self.named_in(cell))

    def sheet_like(self, cell: str) -> str:
        """One of our sheets whose name is a slip away from that in the cell."""
        found = re.match(r"([A-Z]+) ?(\d+)", cell.upper())
        return next((name for name in self._names if found and one_slip_apart(name, found[1] + found[2])), "")

    def without_numbers(self, cell: str) -> str:
        text = normalise(cell)
        for each in reversed(mentions(self._index, text)):
            text = f"{text[: each.start]} \0 {text[each.end :]}"
        return text if "\0" in text or not self.is_part(cell) else "\0"

    def _named_in(self, cell: str) -> tuple[Named, ...]:
        text = normalise(cell)
        if not self.mentions_sheet(text):
            return ()
        answer = self.answer(cell)
        has_letters = bool(re.match(r"\W*[a-z]", text))
        if answer and answer.kind == "number" and len(answer.matches) == 1:
            # Without its letters, a number with a point in it is a price or a weight.
            is_figure = re.fullmatch(r"\d+\.\d+", text)
            return () if is_figure else (Named(answer.matches[0].number, "subject", True, remark=answer.message),)
        if found := mentions(self._index, text):
            return tuple(self._mentioned(text, each, found) for each in found)
        if answer and answer.kind == "number" and (has_letters or re.fullmatch(r"\d+-\w+", text)):
            return (Named(cell[:80], "subject", True, refusal(cell, answer)),)
        return ()

    def _mentioned(self, text: str, mention: Mention, every: list[Mention]) -> Named:
        before, after = text[: mention.start][-_LONGEST_TEXT:], text[mention.end :][:_LONGEST_TEXT]
        typed = text[mention.start : mention.end] + re.split("[ ,;)]", after)[0] * mention.is_extended
        problem = remark = ""
        if mention.is_extended or not mention.exists:
            answer = self.answer(typed) or Answer("number", message=f"{typed.upper()} is not a part number.")
            problem = refusal(typed, answer)
        else:
            part = self._parts[mention.number]
            remark = with_revision_warning(self._index, typed, self.answer(part.number) or Answer("text")).message
        words = re.findall(r"[^\W\d_]{3,}", f"{before} {after}")
        role: Literal["subject", "aside", "unclear"] = "subject"
        if relation := _ANOTHER_ROLE.search(before):
            # "Ring, ref MS..." may well be that ring, where "pliers for MS..." is not.
            head = before[: relation.start()]
            may_be_it = RETAINING_RING.search(head) and not (_ANOTHER_THING.search(head) or _GONE.match(relation[0]))
            role = "unclear" if may_be_it and mention is every[0] else "aside"
        elif _ANOTHER_THING.search(before) or (not RETAINING_RING.search(text) and _ANOTHER_THING.search(after)):
            role = "unclear"
        elif not RETAINING_RING.search(text):
            # CAD systems add to the end of a name. Words before it, or many after, are about something else.
            leading = [word for word in re.findall(r"[^\W\d_]{3,}", before) if word not in self._vocabulary]
            if leading or sum(word not in self._vocabulary for word in words) > _MOST_STRAY_WORDS:
                role = "unclear"
        return Named(typed.upper() if problem else mention.number, role, not words and len(every) == 1, problem, remark)


def refusal(cell: str, answer: Answer) -> str:
    if answer.sheet:
        return f"{cell!r} names a sheet but no dash number"
    if answer.matches:
        return f"{cell!r} could be {' or '.join(each.number for each in answer.matches)}; write the number in full"
    suggestions = ", ".join(each.number for each in answer.suggestions)
    return f"{answer.message} Did you mean {suggestions}?" if suggestions else answer.message
