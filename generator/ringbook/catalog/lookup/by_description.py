"""Lookup by size and words, as in `1.25 bore stainless`, or by a catalogue's whole description."""

import re
from dataclasses import replace
from typing import NamedTuple
from urllib.parse import urlencode

from ringbook.catalog.lookup.index import Answer, Index, IndexedSheet, Match, Offer
from ringbook.catalog.lookup.phrase import Amount, parse
from ringbook.catalog.lookup.spelling import RING_WORDS, sheet_digits, words_of
from ringbook.formulas.units import UNITS

_MM = UNITS["in"].si_factor
# A listed size is a fraction cut to three decimals: 1 1/16 is listed as 1.062.
_SAME_SIZE = 0.00051
_SHORTEST_PREFIX = 3
_IDENTIFY_KEYS = {
    "groove_diameter": "groove",
    "groove_width": "width",
    "free_diameter": "ring",
    "thickness": "thickness",
}


class Candidate(NamedTuple):
    sheet: IndexedSheet
    match: Match


def find_by_description(index: Index, text: str) -> Answer | None:
    amounts, words = parse(text, index["filler"])
    if titled := [sheet for sheet in index["sheets"] if not amounts and _is_title(sheet, words, index["filler"])]:
        return Answer("sheet", sheet=titled[0]["name"])
    vocabulary = [word for sheet in index["sheets"] for each in sheet["variants"].values() for word in each["words"]]
    unfit = [word for word in words if not _fits(word, vocabulary, index["filler"])]
    names_a_ring = any(word in RING_WORDS for word in words_of(text))
    if unfit:
        is_description = names_a_ring or (amounts and len(unfit) < len(words))
        return Answer("text", message=_nothing_fits(unfit)) if is_description else None
    if not (amounts or words or names_a_ring):
        return None
    candidates = [
        Candidate(sheet, Match(f"{sheet['name']}-{part.dash}", size))
        for sheet in index["sheets"]
        for fitting in [_variants_fitting(sheet, words, index["filler"])]
        for part in sheet["parts"]
        if part.variant in fitting
        for size in part.sizes
    ]
    if not candidates:
        return Answer("description", message=f"No ring here fits all of those words: {', '.join(words)}.")
    if not amounts:
        return Answer("description", tuple(dict.fromkeys(Match(each.match.number) for each in candidates)))
    sizes = [each for each in amounts if each.role == "size"] or [each for each in amounts if not each.role]
    answer = _by_size(candidates, sizes, amounts) if sizes else _by_measures(candidates, amounts)
    # A catalogue's "internal retaining ring" is likely the plain kind, which we may not hold.
    sheets = [
        each for each in index["sheets"] if any(own.number.startswith(f"{each['name']}-") for own in answer.matches)
    ]
    unsaid = [each["ring"] for each in sheets if names_a_ring and not _names_its_kind(index, each, text)]
    remark = f"Ours is the {' or the '.join(unsaid)}. Check that it is the kind that you mean."
    return replace(answer, message=remark) if unsaid else answer


def _names_its_kind(index: Index, sheet: IndexedSheet, text: str) -> bool:
    common = [*index["filler"], *index["mount_words"][sheet["mount"]]]
    own = [word for word in words_of(sheet["ring"].lower()) if word not in common]
    return not own or any(word[:5] in text for word in [*own, sheet_digits(sheet["name"])])


def _nothing_fits(words: list[str]) -> str:
    return f"No ring in this reference fits {' or '.join(f'“{word}”' for word in dict.fromkeys(words))}."


def _is_title(sheet: IndexedSheet, words: list[str], filler: list[str]) -> bool:
    own = {piece for word in words for piece in words_of(word)} - {sheet["name"].lower()}
    return bool(own) and own == set(sheet["title"]) - set(filler)


def _variants_fitting(sheet: IndexedSheet, words: list[str], filler: list[str]) -> list[str]:
    return [key for key, each in sheet["variants"].items() if all(_fits(word, each["words"], filler) for word in words)]


def _fits(word: str, vocabulary: list[str], filler: list[str]) -> bool:
    def is_known(piece: str) -> bool:
        is_prefix = len(piece) >= _SHORTEST_PREFIX and not re.fullmatch("[0-9]+", piece)
        return any(piece in (known, f"{known}s") or (is_prefix and known.startswith(piece)) for known in vocabulary)

    return is_known(word) or all(piece in filler or is_known(piece) for piece in word.split("-"))


def _inches(amount: Amount) -> float:
    return amount.value / _MM if amount.unit == "mm" else amount.value


def _is_of_size(candidate: Candidate, amount: Amount) -> bool:
    size = candidate.match.size
    is_listed = amount.unit == "mm" and candidate.sheet["millimetres"].get(size) == amount.value
    return is_listed or abs(float(size) - _inches(amount)) <= _SAME_SIZE


def _has(candidate: Candidate, amount: Amount) -> bool:
    """An amount with no label may be the size again in another unit, or any of the ring's measures."""
    if amount.role in ("", "size") and _is_of_size(candidate, amount):
        return True
    limits = candidate.sheet["limits"][candidate.match.size]
    return any(
        low - _SAME_SIZE <= _inches(amount) <= high + _SAME_SIZE
        for role, (low, high) in limits.items()
        if amount.role in ("", role)
    )


def _by_size(candidates: list[Candidate], sizes: list[Amount], amounts: list[Amount]) -> Answer:
    for size in sizes:
        if sized := [each for each in candidates if _is_of_size(each, size)]:
            matches = tuple(each.match for each in sized if all(_has(each, amount) for amount in amounts))
            if matches:
                is_inch = any(each.unit != "mm" and _is_of_size(sized[0], each) for each in amounts)
                return Answer("description", matches, carried={} if is_inch else _real_diameter(matches, size))
            unfit = [each for each in amounts if not any(_has(candidate, each) for candidate in sized)] or amounts
            named = [f"{each.role.replace('_', ' ')} {each.typed}".strip() for each in unfit]
            return Answer("description", message=f"{_nothing_fits(named)[:-1]} at the size {size.typed}.")
    size = sizes[0]
    in_mm = size._replace(unit="mm")
    if metric := tuple(each.match for each in candidates if not size.unit and _is_of_size(each, in_mm)):
        message = f"No such ring is listed for {size.typed} in. These fit {size.typed} mm."
        return Answer("description", (), metric, message, carried=_real_diameter(metric, in_mm))
    inches, listed = _inches(size), [float(each.match.size) for each in candidates]
    nearest = (max((s for s in listed if s < inches), default=0), min((s for s in listed if s > inches), default=0))
    others = tuple(each.match for each in candidates if float(each.match.size) in nearest)
    return Answer("description", (), others, f"No such ring is listed for {size.typed}. These are for other sizes.")


def _by_measures(candidates: list[Candidate], amounts: list[Amount]) -> Answer:
    """A measurement proves no part, so these are only suggested."""
    fitting = tuple(each.match for each in candidates if all(_has(each, amount) for amount in amounts))
    query = urlencode({_IDENTIFY_KEYS[each.role]: f"{each.value:g} {each.unit or 'in'}" for each in amounts})
    offer = Offer("Identify a ring from its measurements", f"identify.html?{query}")
    message = "These rings have that within their limits." if fitting else "No ring here has that within its limits."
    return Answer("description", (), fitting, message, offers=(offer,))


def _real_diameter(matches: tuple[Match, ...], size: Amount) -> dict[str, str]:
    """A sheet may list .750 as 19.0 mm, but a 19 mm shaft holds less."""
    differs = any(abs(float(each.size) - _inches(size)) > _SAME_SIZE for each in matches)
    return {"diameter": f"{size.value:g} mm"} if differs else {}
