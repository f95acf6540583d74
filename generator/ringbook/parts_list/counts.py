"""The number of pieces that one row of a parts list comes to."""

import re
from dataclasses import dataclass, field

from ringbook.parts_list.assemblies import Assemblies, Factor
from ringbook.parts_list.columns import Columns
from ringbook.parts_list.entries import Entry
from ringbook.parts_list.headings import Kind, says_pieces, words_of
from ringbook.parts_list.hierarchy import Node
from ringbook.parts_list.list_file import ListFile
from ringbook.parts_list.options import ListOptions, either_way
from ringbook.parts_list.packs import Pack, is_each, pack_in_text, pack_in_unit, split_unit
from ringbook.parts_list.quantity import MAX_QUANTITY, is_quantity, is_reference, read_quantity
from ringbook.parts_list.shifted_rows import ShiftedRows
from ringbook.reading.rows import Row


@dataclass(eq=False)
class Count:
    """Its questions and warnings wait, as a recapitulation may make the row needless."""

    entry: Entry
    listed: int | None = None
    """Pieces, before any assembly."""
    working: str = "not stated"
    factor: Factor = field(default_factory=lambda: Factor(1))
    is_reference: bool = False
    questions: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    @property
    def multiplied(self) -> int | None:
        return None if self.listed is None or self.factor.times is None else self.listed * self.factor.times


class Counter:
    def __init__(self, file: ListFile, options: ListOptions) -> None:
        self.file, self.options, self.shifted = file, options, ShiftedRows(file)

    def of_assembly(self, node: Node) -> int | None:
        """The top assembly often has no quantity, or REF."""
        row, column = node.row, node.columns.quantity
        try:
            if shift := self.shifted.cause(row, node.columns):
                raise ValueError(shift)
            cell = row.cell(column)
            return 1 if not cell or is_reference(cell) else read_quantity(cell, self.file.decimal_point)
        except ValueError as error:
            raise ValueError(f"lies in the assembly of line {row.line}: {error}") from None

    def count(self, entry: Entry, columns: Columns, assemblies: Assemblies) -> Count:
        count = Count(entry)
        try:
            self._read(count, columns)
            if count.listed and self.options.nested != "as-listed":
                self._nest(count, assemblies)
        except ValueError as error:
            count.questions.append(str(error))
        return count

    def _read(self, count: Count, columns: Columns) -> None:
        row, is_settled = count.entry.row, self.options.counts(count.entry.line)
        if shift := self.shifted.cause(row, columns):
            raise ValueError(shift)
        if self.file.is_one_each:
            count.listed, count.working = 1, "1"
            self._unpack(count, columns, "")
            return
        if columns.quantity is None:
            return
        if columns.quantity in row.from_above and not is_settled:
            raise ValueError(f"shares one merged quantity with the row above; {either_way(row.line)}")
        number, unit = split_unit(row.shown(columns.quantity))
        count.listed, count.is_reference = read_quantity(number, self.file.decimal_point), is_reference(number)
        if count.listed is None:
            hint = " (a formula has a value only once Excel has saved it)" if self.file.kind and not number else ""
            count.warnings.append(f"states no quantity{f', but {number!r}' if number else hint}")
        elif count.listed:
            count.working = str(count.listed)
            self._unpack(count, columns, unit)

    def _unpack(self, count: Count, columns: Columns, own_unit: str) -> None:
        row, choice, quantity = count.entry.row, self.options.quantity_in, columns.quantity
        heading = "" if quantity is None else columns.table.heading(quantity)
        units = [each for each in (own_unit, *map(row.shown, columns.of(Kind.UNIT))) if each]
        stated = [pack for unit in units if (pack := pack_in_unit(unit))]
        if quantity in columns.of(Kind.PACKS):
            stated.append(Pack(None, f"counts in packs, under {heading!r}"))
        sizes = [
            pack
            for column in columns.of(Kind.PACK_SIZE)
            if column != quantity and (pack := self._size(row, columns, column))
        ]
        prose = columns.of(Kind.DESCRIPTION, Kind.REMARK, Kind.PART, Kind.UNKNOWN)
        described = [pack for column in prose if (pack := pack_in_text(row.cell(column)))]
        is_in_pieces = says_pieces(heading) or (units and all(map(is_each, units)) and not described)
        packs = stated + sizes + described
        if not packs or choice == "pieces" or (is_in_pieces and not stated and not choice):
            return
        if choice and not stated and units and not described:
            return  # The row's own unit says pieces.
        known = list(dict.fromkeys(pack.size for pack in packs if pack.size))
        if choice and len(known) == 1:
            count.listed, count.working = (count.listed or 0) * known[0], f"{count.working} × {known[0]} to a pack"
        elif sizes and not (choice or stated):
            cause = f"{sizes[0].evidence}, so its quantity may be of pieces or of packs"
            raise ValueError(f"{cause}; give --quantity-in pieces or --quantity-in packs")
        else:
            remedy = (
                "--quantity-in packs or pieces settles it" if len(known) == 1 else "the size of a pack is not clear"
            )
            count.warnings.append(f"{packs[0].evidence}, so its pieces are shown as not stated; {remedy}")
            count.listed, count.working = None, f"not stated, as the list has {count.working} but {packs[0].evidence}"

    def _size(self, row: Row, columns: Columns, column: int) -> Pack | None:
        cell = row.shown(column)
        try:
            size = read_quantity(cell, self.file.decimal_point) if is_quantity(cell) else None
        except ValueError:
            size = None
        size = size or ((pack := pack_in_text(cell)) and pack.size)
        is_unread = not size and re.match(r"[1-9]", cell)
        evidence = f"has {cell[:20]!r} under {columns.table.name(column)}"
        return Pack(size, evidence) if is_unread or (size and size > 1) else None

    def _nest(self, count: Count, assemblies: Assemblies) -> None:
        node = assemblies.nodes[count.entry.table, count.entry.line]
        if node.unread_level:
            raise ValueError(f"has the level {node.unread_level[:20]!r}, which we cannot read; give --nested as-listed")
        columns = node.columns
        heading = "" if columns.quantity is None else words_of(columns.table.heading(columns.quantity))
        if re.search(r"\b(?:ext|extended|cumulative|rolled)\b", heading):
            return
        factor = assemblies.factor(node)
        if factor.cause and "total" in heading and self.options.nested:
            count.warnings.append("is multiplied, though its heading says total; if it is one, give --nested as-listed")
        if node.is_faint and not self.options.nested:
            if factor.cause:
                count.warnings.append(
                    f"may lie in {factor.cause}, going by {node.evidence}; if so, give --nested multiply"
                )
            return
        count.factor = factor
        if (count.multiplied or 0) > MAX_QUANTITY:
            raise ValueError(f"comes to more than the limit of {MAX_QUANTITY} pieces")
        if factor.cause and not self.options.nested:
            sign = f", going by {node.evidence}" if node.parents else ""
            sign += ", but its heading says total" * ("total" in heading)
            raise ValueError(f"lies in {factor.cause}{sign}; choose --nested multiply or --nested as-listed")
