"""What lookup knows and what it answers. The index is plain data, so that the browser gets the very same one."""

import re
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal, NamedTuple, TypedDict

from ringbook.catalog.lookup.spelling import FILLER, MOUNT_WORDS, RING_WORDS, normalise, words_of
from ringbook.catalog.model import Catalog, Part, Sheet
from ringbook.catalog.schema import MEASURED_ROLES


class IndexedVariant(TypedDict):
    label: str
    words: list[str]


class IndexedPart(NamedTuple):
    dash: str
    variant: str
    """Empty for an inactive number."""
    sizes: list[str]


class IndexedSheet(TypedDict):
    name: str
    revision: str
    ring: str
    title: list[str]
    mount: str
    variants: dict[str, IndexedVariant]
    millimetres: dict[str, float]
    limits: dict[str, dict[str, tuple[float, float]]]
    """By size and role, for the measures that a description may give."""
    parts: list[IndexedPart]


class Index(TypedDict):
    complete: bool
    filler: list[str]
    ring_words: list[str]
    mount_words: dict[str, list[str]]
    sheets: list[IndexedSheet]
    fingerprints: dict[str, list[str]]
    bearings: dict[str, dict[str, float]]
    """By designation and mount, the diameter in mm."""


class Match(NamedTuple):
    number: str
    size: str = ""
    """The size that was asked for, if any."""


class Offer(NamedTuple):
    """A page that takes the question further."""

    title: str
    address: str


@dataclass(frozen=True)
class Answer:
    """`suggestions` are never matches: nothing may go to one unasked."""

    kind: Literal["number", "description", "sheet", "other-sheet", "bearing", "text"]
    matches: tuple[Match, ...] = ()
    suggestions: tuple[Match, ...] = ()
    message: str = ""
    sheet: str = ""
    carried: dict[str, str] = field(default_factory=dict)
    """What else the text said, as the query of the part's address."""
    offers: tuple[Offer, ...] = ()


def build_index(catalog: Catalog, fingerprints: dict[str, list[str]] | None = None) -> Index:
    """`fingerprints` are slow to work out, so they are given only where a query may hold one."""
    sheets = [_indexed(catalog, sheet) for sheet in catalog.sheets]
    bearings = {
        designation: {"bore": float(each.outside), "shaft": float(each.bore)}
        for each in catalog.outside.bearings
        for designation in each.designations
    }
    return Index(
        complete=catalog.is_whole,
        filler=FILLER,
        ring_words=RING_WORDS,
        mount_words=MOUNT_WORDS,
        sheets=sheets,
        fingerprints=fingerprints or {},
        bearings=bearings,
    )


def _limits(parts: list[Part]) -> dict[str, dict[str, tuple[float, float]]]:
    """The widest of any finish. A figure whose tolerance is missing has only its own value."""
    ends: dict[str, dict[str, list[Decimal]]] = {}
    for part in (each for each in parts if each.active):
        for size in part.sizes:
            own, figures = ends.setdefault(size.key, {}), part.figures(size)
            for role in MEASURED_ROLES:
                if (figure := figures.get(part.sheet.roles.get(role, ""))) and figure.value:
                    own.setdefault(role, []).extend(figure.limits(wider=True) or [figure.value])
    return {
        size: {role: (float(min(each)), float(max(each))) for role, each in own.items()} for size, own in ends.items()
    }


def _indexed(catalog: Catalog, sheet: Sheet) -> IndexedSheet:
    spec = sheet.spec
    parts = catalog.parts_of(sheet)
    common = [sheet.name, sheet.edition, spec.ring, spec.title, *spec.keywords, *MOUNT_WORDS[spec.mounts_on]]
    variants = {}
    for key, variant in spec.variants.items():
        label = sheet.describe_variant(key)
        phrases = [*common, label, *variant.keywords, *spec.materials[variant.material].keywords]
        if any(part.variant_key == key for part in parts):
            variants[key] = IndexedVariant(label=label, words=_vocabulary(phrases))
    listed = {size.key: size.dimensions.get(sheet.roles.get("size_mm", "")) for part in parts for size in part.sizes}
    return IndexedSheet(
        name=sheet.name,
        revision=spec.revision,
        ring=spec.ring,
        title=words_of(normalise(spec.title)),
        mount=spec.mounts_on,
        variants=variants,
        millimetres={key: float(figure.value) for key, figure in listed.items() if figure and figure.value},
        limits=_limits(parts),
        parts=[
            IndexedPart(part.number.split("-")[1], part.variant_key or "", [size.key for size in part.sizes])
            for part in parts
        ],
    )


def _vocabulary(phrases: list[str]) -> list[str]:
    """A grade such as 15-7 stays whole, as its numbers alone would be sizes."""
    text = normalise(" ".join(phrases))
    grade = "[a-z]*[0-9]+-[0-9a-z]+"
    return sorted({*re.findall(grade, text), *words_of(re.sub(grade, " ", text))})
