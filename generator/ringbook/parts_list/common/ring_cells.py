"""The ring numbers in a cell of a parts list, and whether the words around each make it what the row orders."""

import re
from collections.abc import Iterable
from itertools import chain
from typing import Any, Literal

from ringbook.catalog.model import Catalog
from ringbook.engine import Engine
from ringbook.parts_list.common.model import Answer, Cell, Cells, Named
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


class RingLookup:
    def __init__(self, catalog: Catalog, engine: Engine) -> None:
        self._engine = engine
        self._known = {"": Cell("")}
        self._mentions_sheet = re.compile("|".join(re.sub("[A-Z]", "", sheet.name) for sheet in catalog.sheets)).search
        names = "|".join(re.sub("([A-Z]+)", r"\1[ -]?", sheet.name) for sheet in catalog.sheets)
        self._names_sheet = re.compile(f"(?i)(?<![a-z])(?:{names})(?![0-9])").search
        self._vocabulary = {*engine.lookup("vocabulary"), "ret"}

    def read(self, texts: Iterable[str]) -> Cells:
        """Many at once, because one call to the engine costs as much as looking up twenty cells."""
        wanted = dict.fromkeys(chain([""], texts))
        if new := [text for text in wanted if text not in self._known]:
            for text, found in zip(new, self._engine.lookup("cells", new), strict=True):
                self._known[text] = Cell(found) if isinstance(found, str) else self._cell(text, found)
        return {text: self._known[text] for text in wanted}

    def read_rows(self, rows: Iterable[Row]) -> Cells:
        return self.read(chain.from_iterable((*row.cells, *row.from_above.values()) for row in rows))

    def _cell(self, cell: str, found: dict[str, Any]) -> Cell:
        text, answer = found["text"], _answer(found["answer"]) if "answer" in found else None
        named = self._named_in(cell, text, answer, found.get("mentions", [])) if self._mentions_sheet(text) else ()
        is_part = any(ring.is_alone and not ring.problem for ring in named)
        rest = found.get("rest") or ("\0" if is_part else text)
        return Cell(rest, named, is_part, bool(self._names_sheet(cell)), answer, found.get("similar_sheet", ""))

    def _named_in(self, cell: str, text: str, answer: Answer | None, mentions: list[Any]) -> tuple[Named, ...]:
        has_letters = bool(re.match(r"\W*[a-z]", text))
        if answer and answer.kind == "number" and len(answer.matches) == 1:
            # Without its letters, a number with a point in it is a price or a weight.
            is_figure = re.fullmatch(r"\d+\.\d+", text)
            return () if is_figure else (Named(answer.matches[0], "subject", True, remark=answer.message),)
        if mentions:
            return tuple(self._mentioned(text, mention, mentions) for mention in mentions)
        if answer and answer.kind == "number" and (has_letters or re.fullmatch(r"\d+-\w+", text)):
            return (Named(cell[:80], "subject", True, refusal(cell, answer)),)
        return ()

    def _mentioned(self, text: str, mention: dict[str, Any], every: list[dict[str, Any]]) -> Named:
        before, after, typed, answer = mention["before"], mention["after"], mention["typed"], _answer(mention["answer"])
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


def _answer(found: dict[str, Any]) -> Answer:
    matches = tuple(match["number"] for match in found.get("matches", ()))
    suggestions = tuple(match["number"] for match in found.get("suggestions", ()))
    return Answer(found["kind"], matches, suggestions, found.get("message", ""), found.get("sheet", ""))


def refusal(cell: str, answer: Answer) -> str:
    if answer.sheet:
        return f"{cell!r} names a sheet but no dash number"
    if answer.matches:
        return f"{cell!r} could be {' or '.join(answer.matches)}; write the number in full"
    suggestions = ", ".join(answer.suggestions)
    return f"{answer.message} Did you mean {suggestions}?" if suggestions else answer.message
