"""What a heading of a parts list says about its column."""

import re
from enum import Enum, auto
from functools import lru_cache


class Kind(Enum):
    PART = auto()
    DESCRIPTION = auto()
    REMARK = auto()
    QUANTITY = auto()
    PACKS = auto()
    """A quantity that is a number of packs."""
    MAYBE_QUANTITY = auto()
    """A total or spares: a rival to the quantity if it holds counts."""
    MULTIPLIER = auto()
    """How many there are of the row's assembly."""
    PACK_SIZE = auto()
    UNIT = auto()
    ITEM = auto()
    LEVEL = auto()
    PARENT = auto()
    NOT_ORDERED = auto()
    """Numbers that were replaced, or alternates."""
    SUCCESSOR = auto()
    OMITTED = auto()
    """A flag that is set where the row is not ordered."""
    FITTED = auto()
    USAGE = auto()
    PRICE = auto()
    NO_COUNT = auto()
    """Stock, a minimum order, a weight: numbers that are not what is needed."""
    UNKNOWN = auto()


COUNTS = (Kind.QUANTITY, Kind.PACKS, Kind.MAYBE_QUANTITY)
_COUNT = (
    r"q'?ty|qnty|quan|qt[eéà]|\w*quantit\w*|how many|\w*menge|anzahl|anz|stückzahl|cantidad|cant|aantal|antal|ilość"
    r"|数量|кол во|количество"
)
_PACK = r"packs?|pkgs?|pks?|packages?|packaging|packing|box(?:es)?|bags?|cartons?|reels?"
# The first that is found in a heading decides.
_KINDS = {
    Kind.PRICE: r"prices?|costs?|preis|usd|eur|gbp|tax|discount",
    Kind.UNIT: r"uo?m|^u [mi]$|^ui$|units? of|\w*einheit|^(?:me|bun|cun|oun|meins)$"
    r"|^(?:base|order|comp|component|stock|purchase|issue|qty|quantity|bom|sales) units?$|^unit$",
    Kind.MULTIPLIER: r"^(?:assy|assembly|parent|build|kit) (?:qty|quantity|count)$|multiplier"
    r"|^(?:(?:no|number|qty) (?:of )?)?(?:sets|kits|assemblies|builds)$",
    Kind.PARENT: r"^(?!.*q(?:ty|uantity)).*parent\w*|(?:bom|bill) (?:no|number)$|nha"
    r"|next (?:higher )?ass\w+|used (?:on|in)$|where used"
    r"|^(?:sub ?)?(?:assembly|assy|baugruppe)(?: (?:no|number|name|id|part (?:no|number)))?$",
    Kind.SUCCESSOR: r"(?:replaced|superseded) (?:by|with)|successor|use instead|^replacement(?: part\w*| p ?n)?$",
    Kind.NOT_ORDERED: r"replac\w+|supersed\w+|old|former\w*|previous\w*|was|alt|alternat\w+|substitut\w+|similar"
    r"|mates|used with|fits|second source",
    Kind.OMITTED: r"dn[pfi]|do not \w+|not? (?:fit\w*|used|req\w+|order\w*|install\w*|popul\w+)|exclude\w*|omit\w*"
    r"|deleted?|deletion|(?:disable|end) date|(?:effective|valid) (?:to|out)"
    r"|ref\w* only|cancell?ed|suppress\w*|optional|obsolete",
    Kind.PART: r"^(?:(?:mfr|mfg|manufacturers?|vendor|supplier|mil|ms|component|comp|child|new) )*"
    r"(?:part ?(?:number|num|no|nr|id|code)?s?|m?p ?n|sku|(?:teile|artikel|sach) ?(?:nummer|nr)|components?|child"
    r"|(?:stock|catalog(?:ue)?|article|material|ms|component|product) ?(?:number|no|code)|item ?code)$",
    Kind.NO_COUNT: r"hand|stock|avail\w*|allocated|inventory|moq|eoq|min|minimum|max|maximum|multiples?|increment"
    r"|reorder|break|lot size|weight|mass|length|volume|date|lead|rev|revision|sheet|page|zone|fig|figure$|cagec?|fscm",
    Kind.PACKS: rf"^(?:(?:no|number|{_COUNT}) (?:of|in) )?(?:packs|packages|boxes|bags)(?: (?:to \w+|ordered|needed))?$"
    rf"|(?:{_COUNT}) (?:packs|packages|boxes|bags)$",
    Kind.PACK_SIZE: rf"{_PACK}|spq|vpe|qup|case (?:qty|quantity)",
    Kind.QUANTITY: rf"{_COUNT}|\w*qty\w*|units per|upa|qpa|per (?:assy|assembly)|^(?:item |piece |part )?count$"
    r"|^(?:total )?(?:pcs|pieces|stück|stk|needed|used|instances|occurrences)$|^(?:no|number) (?:req\w*|off|used|per)"
    r"|^(?:req ?d|required|off)$",
    Kind.MAYBE_QUANTITY: r"total|spares?|extras?|attrition|scrap|per series|factor|ext"
    r"|extended|^(?:amount|amt)$|^units$|^usage$|^need$|^demand$|^(?:to )?(?:order|ordered|buy)$",
    Kind.LEVEL: r"levels?|lvl|lev|\w*stufe|ebene|niveau|indent\w*|depth|tier|hierarchy",
    Kind.ITEM: r"^(?:fig(?:ure)? (?:and )?)?(?:item|pos|position|find|index|line|balloon|no|nr|seq|wbs|id)"
    r"(?: ?(?:no|number|nr))?$|^#$",
    Kind.USAGE: r"usage code|us(?:able|e) on|uoc|effectivity|variant",
    Kind.FITTED: r"fit|fitted|populated?|install(?:ed)?|included?|in bom|active|mounted|placed?|purchase",
    Kind.REMARK: r"notes?|remarks?|comments?|bemerkung\w*",
    Kind.DESCRIPTION: r"desc|descr|description|nomenclature|benennung|bezeichnung|d[eé]signation"
    # The name of a customer or a project is none, and a description goes into the bundle.
    r"|^(?:(?:part|item|component|product|material|file|object|model|short) ?)?(?:name|title)$",
}
_PATTERNS = {kind: re.compile(rf"(?<!\w)(?:{pattern})(?!\w)") for kind, pattern in _KINDS.items()}
_IN_PIECES = re.compile(r"\b(?:pcs|pieces|stück|needed|used|required|req ?d|each|ea|upa|off|per (?:assy|assembly))\b")
_LONGEST = 60


def words_of(heading: str) -> str:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z][a-z])|(?<=[a-z])(?=\d)", " ", heading[:_LONGEST]).lower()
    return " ".join(re.findall(r"[^\W_]+(?:'ty)?", spaced)) or spaced


def name_of(heading: str) -> str:
    """Its words, without the number that a repeated heading may have."""
    return re.sub(r" \d$", "", words_of(heading))


@lru_cache(4096)
def kind_of(heading: str) -> Kind:
    words = name_of(heading)
    return next((kind for kind, pattern in _PATTERNS.items() if pattern.search(words)), Kind.UNKNOWN)


def is_heading(cell: str) -> bool:
    """Only those that nearly every list has. A word before a colon labels a field of a title block."""
    is_main = len(cell) < 40 and kind_of(cell) in (Kind.PART, Kind.QUANTITY, Kind.PACKS, Kind.DESCRIPTION)
    return is_main and not re.search(r": |\d{3}", cell)


def says_pieces(heading: str) -> bool:
    return bool(_IN_PIECES.search(words_of(heading)))
