"""Indented parts lists, in which a row's quantity may be for one of its parent assembly."""

import re

from ringbook.bundle.columns import Columns
from ringbook.reading.delimited import Row


def parents(body: list[Row], columns: Columns) -> dict[int, list[Row]]:
    """Each row's line to the assemblies that hold it, by a level column or by item numbers such as 1.2."""
    found: dict[int, list[Row]] = {}
    holding: list[Row] = []
    for row in body:
        while holding and not _holds(holding[-1], row, columns):
            holding.pop()
        found[row.line] = holding[:]
        holding.append(row)
    return found


def _holds(parent: Row, child: Row, columns: Columns) -> bool:
    levels = [re.fullmatch(r"\.*([0-9]{1,2})", row.cell(columns.level)) for row in (parent, child)]
    if levels[0] and levels[1]:
        return int(levels[0][1]) < int(levels[1][1])
    return any(
        parent.cell(column) and child.cell(column).startswith(f"{parent.cell(column)}.")
        for column in (columns.item, columns.level)
    )
