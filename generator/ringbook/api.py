"""Finding one part from Python. The package's __init__ lists the public names."""

from ringbook import builtin
from ringbook.catalog.load import load_catalog, load_folders, sheet_folders
from ringbook.catalog.lookup import Answer, Match, build_index, look_up, may_hold_fingerprint, sheet_digits
from ringbook.catalog.model import Catalog, Part
from ringbook.design.changes import fingerprints, since_in_words
from ringbook.problems import RingbookError

_MOST_LISTED = 12


class PartNotFoundError(RingbookError, LookupError):
    """The text names no part, or more than one. `candidates` holds the part numbers that it might mean."""

    def __init__(self, message: str, candidates: tuple[str, ...]) -> None:
        super().__init__(message)
        self.candidates = candidates


def find_part(text: str, catalog: Catalog | None = None) -> Part:
    """The one part that a number, a fingerprint or a description names."""
    return find_with_remarks(text, catalog)[0]


def find_with_remarks(text: str, catalog: Catalog | None) -> tuple[Part, list[str]]:
    """Also what a reader should be told: that the text named another revision, or other figures."""
    if may_hold_fingerprint(text):
        catalog = catalog or load_catalog(check_units=False)
        answer = look_up(build_index(catalog, fingerprints(catalog)), text)
    elif catalog:
        answer = look_up(build_index(catalog), text)
    else:
        catalog, answer = _in_builtin_sheets(text)
    if len(answer.matches) == 1:
        part = catalog.parts[answer.matches[0].number]
        since = since_in_words(catalog, part, answer.carried["fp"]) if "fp" in answer.carried else []
        return part, list(filter(None, [answer.message, *since]))
    candidates = answer.matches or answer.suggestions
    lines = [_reason(text, answer), *(_candidate(catalog, each) for each in candidates[:_MOST_LISTED])]
    lines += [f"  and {len(candidates) - _MOST_LISTED} more"] * (len(candidates) > _MOST_LISTED)
    lines += [f"{each.title}, on the site: {each.address}" for each in answer.offers]
    raise PartNotFoundError("\n".join(lines), tuple(each.number for each in candidates))


def _in_builtin_sheets(text: str) -> tuple[Catalog, Answer]:
    """Only the sheet that the text names, if it settles the matter. The formulas' units are checked by our tests."""
    folders = sheet_folders(builtin.SPECDATA)
    if named := [folder for folder in folders if sheet_digits(folder.name) in text]:
        catalog = load_folders(builtin.SPECDATA, named, check_units=False)
        if len((answer := look_up(build_index(catalog), text)).matches) == 1:
            return catalog, answer
    catalog = load_folders(builtin.SPECDATA, folders, check_units=False, whole_folder=True)
    return catalog, look_up(build_index(catalog), text)


def _reason(text: str, answer: Answer) -> str:
    if answer.matches:
        return f"{len(answer.matches)} parts match {text!r}:"
    if answer.sheet:
        return f"{answer.sheet} is a sheet. Add a dash number or a size."
    return answer.message or f"{text!r} is neither a part number nor a description of a ring."


def _candidate(catalog: Catalog, match: Match) -> str:
    part = catalog.parts[match.number]
    return f"  {part.number}  {part.fits}, {part.made_of if part.active else 'inactive'}"
