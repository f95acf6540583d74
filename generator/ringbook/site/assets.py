"""Styles and scripts. Sources are small files with one job each, joined here into a few classic scripts."""

import json
from collections.abc import Iterable
from pathlib import Path

from ringbook.catalog.lookup import build_index
from ringbook.catalog.model import Catalog
from ringbook.site.design_data import design_data, formula_functions
from ringbook.site.search_index import Entry

_HERE = Path(__file__).parent
THEME = _HERE / "theme"
_STYLES = ("base", "header", "tables", "part", "figures", "copying", "inspection", "workbench", "print")


def stylesheet() -> bytes:
    return b"\n".join((_HERE / "styles" / f"{name}.css").read_bytes() for name in _STYLES)


def site_script() -> bytes:
    return _joined("dom", "sizes", "unit-switch", "search-box", "size-filter", "copy-buttons")


def search_script(catalog: Catalog, entries: Iterable[Entry]) -> bytes:
    """A script and not JSON, because a page opened from a file may load scripts but may not fetch."""
    data = _assignment("lookupIndex", build_index(catalog)) + _assignment("textIndex", list(entries))
    return data + _joined("lookup-number", "lookup-description", "lookup", "text-search", "search-results", "find-page")


def design_script(catalog: Catalog) -> bytes:
    data = _assignment("design", design_data(catalog)) + formula_functions(catalog).encode()
    return data + _joined(
        "amounts", "evaluation", "verdicts", "field", "workbench", "working", "record", "calculator", "selector"
    )


def _assignment(name: str, value: object) -> bytes:
    return f"ringbook.{name} = {json.dumps(value, separators=(',', ':'))};\n".encode()


def _joined(*names: str) -> bytes:
    return b"\n".join((_HERE / "scripts" / f"{name}.js").read_bytes() for name in names)
