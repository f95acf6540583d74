"""A ball bearing's number, which is the start of a design for its housing and one for its shaft."""

import re
from urllib.parse import urlencode

from ringbook.catalog.lookup.index import Answer, Index, Match, Offer
from ringbook.catalog.lookup.spelling import MOUNT_WORDS, words_of

_LOAD = re.compile(r"[0-9][0-9.,]* ?(?:lbf|lbs?|kn|n)(?![a-z0-9])")
_DESIGNATION = re.compile(
    r"(?:^|[ ,(])(?:ss?|w)?([0-9]{4,5})((?:[-/.]?[a-z]|[-/. ][0-9][a-z]| zz| c[0-9])[a-z0-9/.-]*)?(?![^ ,)])"
)
_BEARING_WORDS = ("ball", "deep", "groove", "skf", "nsk", "ntn", "fag", "koyo", "timken")
_PLACES = {"bore": "housing", "shaft": "shaft"}


def find_by_bearing(index: Index, text: str) -> Answer | None:
    load = _LOAD.search(text)
    text = text.replace(load[0], " ", 1) if load else text
    found = next((each for each in _DESIGNATION.finditer(text) if each[1] in index["bearings"]), None)
    if not found:
        return None
    words = [word for word in words_of(text.replace(found[0], " ", 1)) if word not in _BEARING_WORDS]
    named = [mount for mount in _PLACES if any(word in MOUNT_WORDS[mount] for word in words)]
    known = [*index["filler"], *(word for mount in named for word in MOUNT_WORDS[mount])]
    unused = [word for word in words if word not in known]
    if unused and not (load or named or "bearing" in words):
        return None
    design = {"bearing": (found[1] + (found[2] or "")).upper()} | ({"load": load[0]} if load else {})
    diameters = {mount: index["bearings"][found[1]][mount] for mount in named or _PLACES}
    offers = tuple(
        Offer(f"Design for its {mm:g} mm {_PLACES[mount]}", f"select.html?{urlencode({'mount': mount} | design)}")
        for mount, mm in diameters.items()
    )
    rings = tuple(
        Match(f"{sheet['name']}-{part.dash}", size)
        for mount, mm in diameters.items()
        for sheet in index["sheets"]
        for part in sheet["parts"]
        for size in part.sizes
        if part.variant and sheet["mount"] == mount and sheet["millimetres"].get(size) == mm
    )
    message = f"{found[1]} is a ball bearing."
    if unused:
        message += f" “{' '.join(unused)}” is not carried over: enter it in the design."
    return Answer("bearing", (), rings, message, carried=design, offers=offers)
