"""The many ways of writing one thing, reduced to one."""

import re
import unicodedata
from string import ascii_uppercase

MAX_QUERY_LENGTH = 500

RING_WORDS = ["ring", "rings", "retaining", "retainer", "circlip", "circlips", "snap", "snapring", "clip"]
# Words that fit every ring, and so narrow nothing.
FILLER = [
    *RING_WORDS,
    *("a", "an", "the", "and", "for", "fits", "with", "to", "on", "of", "in", "inch", "inches", "per", "x"),
    *(
        "part",
        "pn",
        "no",
        "number",
        "dash",
        "size",
        "dia",
        "diam",
        "diameter",
        "id",
        "od",
        "inside",
        "outside",
        "nominal",
        "nom",
    ),
    *("type", "style", "series", "section", "material", "finish", "plating", "coating", "bearing", "bearings"),
    *("ms", "mil", "spec", "military"),
]
MOUNT_WORDS = {"bore": ["bore", "housing", "hole", "internal"], "shaft": ["shaft", "external"]}


def normalise(query: str) -> str:
    text = unicodedata.normalize("NFKC", re.sub("([¼½¾⅛⅜⅝⅞])", r" \1", re.sub("[″”“]", '"', query))).lower()
    text = re.sub("[‐‑‒–—―−\u00ad]", "-", text).replace("⁄", "/")
    text = re.sub("[\u200b-\u200f\u2060\ufeffø⌀]", "", text)
    return " ".join(re.sub(r"\bp/n|\.html?$", " ", text, flags=re.ASCII).split())


def words_of(text: str) -> list[str]:
    return re.findall(r"[^ \-,.;:#()/'\"]+", text)


def sheet_digits(name: str) -> str:
    """The part of a sheet's name that every spelling of it keeps."""
    return name.lstrip(ascii_uppercase)
