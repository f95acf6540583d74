"""The ring numbers in a cell of a parts list, and whether the words around each make it what the row orders."""

import re
from collections.abc import Iterable
from functools import cache
from typing import Any, Literal, NamedTuple

from ringbook.catalog.model import Catalog
from ringbook.engine import Engine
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


class Answer(NamedTuple):
    """What lookup makes of a text that should be a part number."""

    kind: str = "text"
    matches: tuple[str, ...] = ()
    suggestions: tuple[str, ...] = ()
    message: str = ""
    sheet: str = ""

    @classmethod
    def of(cls, found: dict[str, Any]) -> "Answer":
        numbers = {key: tuple(match["number"] for match in found.get(key, ())) for key in ("matches", "suggestions")}
        return cls(found["kind"], **numbers, message=found.get("message", ""), sheet=found.get("sheet", ""))


class Named(NamedTuple):
    number: str
    """Of a part, or the text as written if there is no such part."""
    role: Literal["subject", "aside", "unclear"]
    is_alone: bool = False
    """The cell holds no other words."""
    problem: str = ""
    remark: str = ""


class RingCells:
    def __init__(self, catalog: Catalog, engine: Engine) -> None:
        self._engine = engine
        self._cells: dict[str, dict[str, Any]] = {}
        self.named_in = cache(self._named_in)
        self.mentions_sheet = re.compile("|".join(re.sub("[A-Z]", "", sheet.name) for sheet in catalog.sheets)).search
        names = "|".join(re.sub("([A-Z]+)", r"\1[ -]?", sheet.name) for sheet in catalog.sheets)
        self.names_sheet = re.compile(f"(?i)(?<![a-z])(?:{names})(?![0-9])").search
        self._vocabulary = {*engine.lookup("vocabulary"), "ret"}

    def look_up(self, cells: Iterable[str]) -> None:
        """Many cells at once, because one call to the engine costs as much as looking up twenty cells."""
        if new := list(set(cells).difference(self._cells)):
            self._cells.update(zip(new, self._engine.lookup("cells", new), strict=True))

    def _cell(self, cell: str) -> dict[str, Any]:
        if cell not in self._cells:
            self.look_up([cell])
        return self._cells[cell]

    def answer(self, cell: str) -> Answer | None:
        return Answer.of(found) if (found := self._cell(cell).get("answer")) else None

    def by_column(self, row: Row) -> dict[int, tuple[Named, ...]]:
        columns = sorted({*range(len(row.cells)), *row.from_above})
        return {index: named for index in columns if (cell := row.shown(index)) and (named := self.named_in(cell))}

    def is_part(self, cell: str) -> bool:
        return any(each.is_alone and not each.problem for each in self.named_in(cell))

    def sheet_like(self, cell: str) -> str:
        """One of our sheets whose name is a slip away from that in the cell."""
        return str(self._cell(cell).get("similar_sheet", ""))

    def without_numbers(self, cell: str) -> str:
        found = self._cell(cell)
        return str(found.get("rest") or ("\0" if self.is_part(cell) else found["text"]))

    def _named_in(self, cell: str) -> tuple[Named, ...]:
        text = self._cell(cell)["text"]
        if not self.mentions_sheet(text):
            return ()
        answer = self.answer(cell)
        has_letters = bool(re.match(r"\W*[a-z]", text))
        if answer and answer.kind == "number" and len(answer.matches) == 1:
            # Without its letters, a number with a point in it is a price or a weight.
            is_figure = re.fullmatch(r"\d+\.\d+", text)
            return () if is_figure else (Named(answer.matches[0], "subject", True, remark=answer.message),)
        if found := self._cell(cell).get("mentions"):
            return tuple(self._mentioned(text, each, found) for each in found)
        if answer and answer.kind == "number" and (has_letters or re.fullmatch(r"\d+-\w+", text)):
            return (Named(cell[:80], "subject", True, refusal(cell, answer)),)
        return ()

    def _mentioned(self, text: str, mention: dict[str, Any], every: list[dict[str, Any]]) -> Named:
        before, after, typed, answer = (
            mention["before"],
            mention["after"],
            mention["typed"],
            Answer.of(mention["answer"]),
        )
        problem, remark = ("", answer.message) if mention["number"] else (refusal(typed, answer), "")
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
        return Named(
            typed.upper() if problem else mention["number"], role, not words and len(every) == 1, problem, remark
        )


def refusal(cell: str, answer: Answer) -> str:
    if answer.sheet:
        return f"{cell!r} names a sheet but no dash number"
    if answer.matches:
        return f"{cell!r} could be {' or '.join(answer.matches)}; write the number in full"
    suggestions = ", ".join(answer.suggestions)
    return f"{answer.message} Did you mean {suggestions}?" if suggestions else answer.message
