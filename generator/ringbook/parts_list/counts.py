"""The number of pieces that one row of a parts list comes to."""

import re

from ringbook.parts_list.assemblies import Assemblies
from ringbook.parts_list.common.headings import Kind, says_pieces, words_of
from ringbook.parts_list.common.model import Item
from ringbook.parts_list.common.options import ListOptions, either_way
from ringbook.parts_list.common.packs import Pack, is_each, pack_in_text, pack_in_unit, split_unit
from ringbook.parts_list.common.quantity import (
    MAX_QUANTITY,
    count_beside_ring,
    is_reference,
    read_quantity,
)
from ringbook.parts_list.common.reading import Reading
from ringbook.parts_list.common.typed_lines import UNCLEAR
from ringbook.problems import InputError


def count_pieces(reading: Reading) -> None:
    if questions := [item.table.question for item in reading.rings if item.table.question]:
        raise InputError(questions)
    assemblies = Assemblies(reading)
    for item in reading.rings:
        try:
            _read(item, reading)
            if item.listed and reading.options.nested != "as-listed":
                _nest(item, assemblies, reading.options)
        except ValueError as error:
            item.questions.append(str(error))


def _read(item: Item, reading: Reading) -> None:
    row, table, options = item.row, item.table, reading.options
    if item.shift:
        raise ValueError(item.shift)
    cell = "1" if table.is_one_each else row.shown(table.quantity)
    if cell == UNCLEAR and table.is_typed:
        remedy = "" if options.quantity_column else "give --quantity-column first or last, or "
        raise ValueError(f"does not show which number is its quantity; {remedy}write it as in 2ea")
    if table.quantity in row.from_above and not options.counts(row.line):
        raise ValueError(f"shares one merged quantity with the row above; {either_way(row.line)}")
    joined = "" if options.quantity_column else count_beside_ring(reading.cells[row.shown(item.column)].rest)
    number, unit = split_unit(cell or joined)
    item.listed, item.is_reference = read_quantity(number, reading.file.decimal_point), is_reference(number)
    if joined and item.listed not in (0, read_quantity(joined, True)) and not options.counts(row.line):
        raise ValueError(
            f"has the quantity {cell}, but {joined} beside its number; correct it or give --count {row.line}"
        )
    if item.listed is None and table.quantity is not None:
        item.warnings.append(f"states no quantity{f', but {number!r}' if number else ''}")
    elif item.listed:
        item.working = str(item.listed)
        _unpack(item, unit, reading)


def _unpack(item: Item, own_unit: str, reading: Reading) -> None:
    row, table, quantity, choice = item.row, item.table, item.table.quantity, reading.options.quantity_in
    heading = table.heading(quantity)
    units = list(filter(None, (own_unit, *map(row.shown, table.of(Kind.UNIT)))))
    stated = [pack for unit in units if (pack := pack_in_unit(unit))]
    if quantity in table.of(Kind.PACKS):
        stated.append(Pack(None, f"counts in packs, under {heading!r}"))
    sizes = [pack for at in table.of(Kind.PACK_SIZE) if at != quantity and (pack := _size(item, at))]
    prose = table.of(Kind.DESCRIPTION, Kind.REMARK, Kind.PART, Kind.UNKNOWN)
    texts = [*map(row.cell, prose), item.note.text if item.note else ""]
    described = [pack for text in texts if text and (pack := pack_in_text(text))]
    is_in_pieces = says_pieces(heading) or (units and all(map(is_each, units)) and not described)
    packs = stated + sizes + described
    if not packs or choice == "pieces" or (is_in_pieces and not stated and not choice):
        return
    if choice and not stated and units and not described:
        return  # The row's own unit says pieces.
    known = list(dict.fromkeys(pack.size for pack in packs if pack.size))
    if choice and len(known) == 1:
        item.listed, item.working = (item.listed or 0) * known[0], f"{item.working} × {known[0]} to a pack"
    elif sizes and not (choice or stated):
        cause = f"{sizes[0].evidence}, so its quantity may be of pieces or of packs"
        raise ValueError(f"{cause}; give --quantity-in pieces or --quantity-in packs")
    else:
        remedy = "give --quantity-in packs or pieces" if len(known) == 1 else "the size of a pack is not clear"
        item.warnings.append(f"{packs[0].evidence}, so its pieces are shown as not stated; {remedy}")
        item.listed, item.working = None, f"not stated, as the list has {item.working}, which may be packs"


def _size(item: Item, column: int) -> Pack | None:
    """A size that we cannot read, such as 1.000, still shows that there are packs."""
    cell = item.row.shown(column)
    whole = re.fullmatch(r"(\d{1,6})(?:[.,]0{1,2})? ?[a-zA-Z]*", cell.replace(",000", "000"))
    size = int(whole[1]) if whole else (pack := pack_in_text(cell)) and pack.size
    is_pack = size > 1 if size else re.match(r"[1-9]", cell)
    return Pack(size or None, f"has {cell[:20]!r} under {item.table.name(column)}") if is_pack else None


def _nest(item: Item, assemblies: Assemblies, options: ListOptions) -> None:
    if item.unread_level:
        raise ValueError(f"has the level {item.unread_level[:20]!r}, which we cannot read; give --nested as-listed")
    heading = words_of(item.table.heading(item.table.quantity))
    if re.search(r"\b(?:ext|extended|cumulative|rolled)\b", heading):
        return
    factor = assemblies.factor(item)
    if factor.cause and "total" in heading and options.nested:
        item.warnings.append("is multiplied, though its heading says total; if it is one, give --nested as-listed")
    if item.is_faint and not options.nested:
        if factor.cause:
            item.warnings.append(
                f"may be part of {factor.cause}, as shown by {item.evidence}; if so, give --nested multiply"
            )
        return
    item.factor = factor
    if (item.pieces or 0) > MAX_QUANTITY:
        raise ValueError(f"comes to more than the limit of {MAX_QUANTITY} pieces")
    if factor.cause and not options.nested:
        sign = f" (the structure is read from {item.evidence})" if item.parents else ""
        sign += ", but its heading says total" * ("total" in heading)
        options_text = "--nested multiply if its quantity is for one assembly, or --nested as-listed if it is the total"
        raise ValueError(f"this ring is part of {factor.cause}{sign}; choose {options_text}")
