"""Lookup by size and words, as in `1.25 bore stainless`."""

import re

from ringbook.catalog.lookup.index import Answer, Index, IndexedPart, IndexedSheet, Match
from ringbook.catalog.lookup.spelling import words_of
from ringbook.formulas.units import UNITS

_SIZE = re.compile(
    r"(?<![a-z0-9.,/-])(?:(?:([0-9]{1,3})[ -]+)?([0-9]{1,3})/([1-9][0-9]{0,2})|([0-9]{0,3}[.,][0-9]+|[0-9]{1,3}))"
    r' ?(mm|inches|inch|in|")?(?![a-z0-9/]|[.,][0-9])'
)
_MM = UNITS["in"].si_factor
# A listed size is a fraction cut to three decimals: 1 1/16 is listed as 1.062.
_SAME_SIZE = 0.00051
_SHORTEST_PREFIX = 3

Candidate = tuple[IndexedSheet, IndexedPart, str]


def find_by_description(index: Index, text: str) -> Answer | None:
    size = _SIZE.search(text)
    all_words = words_of(text.replace(size[0], " ", 1) if size else text)
    words = [word for word in all_words if word not in index["filler"]]
    vocabulary = [word for sheet in index["sheets"] for each in sheet["variants"].values() for word in each["words"]]
    if not (size or all_words) or not _describes(words, vocabulary):
        return None
    candidates = [
        (sheet, part, key)
        for sheet in index["sheets"]
        for fitting in [{key for key, each in sheet["variants"].items() if _describes(words, each["words"])}]
        for part in sheet["parts"]
        if part.variant in fitting
        for key in part.sizes
    ]
    if not candidates:
        return Answer("description", message="No ring here fits all of those words.")
    if size is None:
        return Answer("description", tuple(dict.fromkeys(Match(_match(each).number) for each in candidates)))
    amount = int(size[1] or 0) + int(size[2]) / int(size[3]) if size[2] else float(size[4].replace(",", "."))
    return _by_size(candidates, amount, size[5] or "", size[0].strip())


def _describes(words: list[str], vocabulary: list[str]) -> bool:
    return all(
        any(known == word or (len(word) >= _SHORTEST_PREFIX and known.startswith(word)) for known in vocabulary)
        for word in words
    )


def _match(candidate: Candidate) -> Match:
    sheet, part, size = candidate
    return Match(f"{sheet['name']}-{part.dash}", size)


def _of_size(candidates: list[Candidate], amount: float, in_mm: bool) -> tuple[Match, ...]:
    inches = amount / _MM if in_mm else amount
    return tuple(
        _match((sheet, part, key))
        for sheet, part, key in candidates
        if abs(float(key) - inches) <= _SAME_SIZE or (in_mm and sheet["millimetres"].get(key) == amount)
    )


def _by_size(candidates: list[Candidate], amount: float, unit: str, typed: str) -> Answer:
    if matches := _of_size(candidates, amount, unit == "mm"):
        return Answer("description", matches, carried=_real_diameter(matches, amount) if unit == "mm" else {})
    if not unit and (metric := _of_size(candidates, amount, True)):
        message = f"No such ring is listed for {typed} in. These fit {typed} mm."
        return Answer("description", (), metric, message, carried=_real_diameter(metric, amount))
    inches = amount / _MM if unit == "mm" else amount
    sizes = [float(key) for _, _, key in candidates]
    nearest = (max((s for s in sizes if s < inches), default=0), min((s for s in sizes if s > inches), default=0))
    others = tuple(_match(each) for each in candidates if float(each[2]) in nearest)
    return Answer("description", (), others, f"No such ring is listed for {typed}. These are for other sizes.")


def _real_diameter(matches: tuple[Match, ...], millimetres: float) -> dict[str, str]:
    """A sheet may list .750 as 19.0 mm, but a 19 mm shaft holds less."""
    differs = any(abs(float(each.size) - millimetres / _MM) > _SAME_SIZE for each in matches)
    return {"diameter": f"{millimetres:g} mm"} if differs else {}
