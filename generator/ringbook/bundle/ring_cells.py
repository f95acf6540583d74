"""Telling which cells of a parts list hold ring numbers."""

import re
from functools import cache

from ringbook.catalog.lookup import build_index, look_up_number, sheet_digits
from ringbook.catalog.model import Catalog


class RingCells:
    def __init__(self, catalog: Catalog) -> None:
        index = build_index(catalog)
        self._parts = catalog.parts
        self.answer = cache(lambda cell: look_up_number(index, cell))
        self.mentions_sheet = re.compile("|".join(sheet_digits(sheet.name) for sheet in catalog.sheets)).search

    def ring_in(self, cell: str) -> str:
        """The number that a cell spells out with its sheet; the cell itself if no such ring exists; else nothing."""
        answer = self.answer(cell) if self.mentions_sheet(cell) else None
        if answer is None or answer.kind != "number":
            return ""
        return answer.matches[0].number if len(answer.matches) == 1 else cell

    def is_part(self, cell: str) -> bool:
        return self.ring_in(cell) in self._parts
