"""What lookup knows and what it answers. The index is plain data, so that the browser gets the very same one."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypedDict

from ringbook.catalog.lookup.spelling import FILLER, MOUNT_WORDS, normalise, words_of
from ringbook.catalog.model import Catalog, Sheet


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
    mount: str
    variants: dict[str, IndexedVariant]
    millimetres: dict[str, float]
    parts: list[IndexedPart]


class Index(TypedDict):
    complete: bool
    filler: list[str]
    sheets: list[IndexedSheet]
    fingerprints: dict[str, list[str]]


class Match(NamedTuple):
    number: str
    size: str = ""
    """The size that was asked for, if any."""


@dataclass(frozen=True)
class Answer:
    """`suggestions` are never matches: nothing may go to one unasked."""

    kind: Literal["number", "description", "sheet", "other-sheet", "text"]
    matches: tuple[Match, ...] = ()
    suggestions: tuple[Match, ...] = ()
    message: str = ""
    sheet: str = ""
    carried: dict[str, str] = field(default_factory=dict)
    """What else the text said, as the query of the part's address."""


def build_index(catalog: Catalog, fingerprints: dict[str, list[str]] | None = None) -> Index:
    """`fingerprints` are slow to work out, so they are given only where a query may hold one."""
    sheets = [_indexed(catalog, sheet) for sheet in catalog.sheets]
    return Index(complete=catalog.is_whole, filler=FILLER, sheets=sheets, fingerprints=fingerprints or {})


def _indexed(catalog: Catalog, sheet: Sheet) -> IndexedSheet:
    spec = sheet.spec
    parts = [part for part in sheet.parts if part.number in catalog.parts]
    common = [sheet.name, sheet.edition, spec.ring, *spec.keywords, *MOUNT_WORDS[spec.mounts_on]]
    variants = {}
    for key, variant in spec.variants.items():
        label = sheet.describe_variant(key)
        phrases = [*common, label, *variant.keywords, *spec.materials[variant.material].keywords]
        if any(part.variant_key == key for part in parts):
            variants[key] = IndexedVariant(label=label, words=sorted(set(words_of(normalise(" ".join(phrases))))))
    listed = {size.key: size.dimensions.get(sheet.roles.get("size_mm", "")) for part in parts for size in part.sizes}
    return IndexedSheet(
        name=sheet.name,
        revision=spec.revision,
        ring=spec.ring,
        mount=spec.mounts_on,
        variants=variants,
        millimetres={key: float(figure.value) for key, figure in listed.items() if figure and figure.value},
        parts=[
            IndexedPart(part.number.split("-")[1], part.variant_key or "", [size.key for size in part.sizes])
            for part in parts
        ],
    )
