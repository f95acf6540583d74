"""The number of pieces that one row of a parts list comes to."""

import re

from ringbook.parts_list.common.headings import Kind, says_pieces, words_of
from ringbook.parts_list.common.model import Columns, Count, Factor, Factors, ListFile, Nodes
from ringbook.parts_list.common.options import ListOptions, either_way
from ringbook.parts_list.common.packs import Pack, is_each, pack_in_text, pack_in_unit, split_unit
from ringbook.parts_list.common.quantity import MAX_QUANTITY, is_quantity, is_reference, read_quantity
from ringbook.problems import InputError
from ringbook.reading.rows import Row


def count_rows(factors: Factors, nodes: Nodes, file: ListFile, options: ListOptions) -> list[Count]:
    counts = [Count(entry, nodes[entry.table, entry.line]) for entry in factors]
    for count in counts:
        try:
            _read(count, file, options)
            if count.listed and options.nested != "as-listed":
                _nest(count, factors[count.entry], options)
        except ValueError as error:
            count.questions.append(str(error))
    return counts


def _read(count: Count, file: ListFile, options: ListOptions) -> None:
    row, columns, is_settled = count.entry.row, count.node.columns, options.counts(count.entry.line)
    if shift := columns.shifted.get(row.line):
        raise ValueError(shift)
    if file.is_one_each:
        count.listed, count.working = 1, "1"
        _unpack(count, "", file, options.quantity_in)
        return
    if columns.quantity is None:
        return
    if columns.quantity in row.from_above and not is_settled:
        raise ValueError(f"shares one merged quantity with the row above; {either_way(row.line)}")
    number, unit = split_unit(row.shown(columns.quantity))
    count.listed, count.is_reference = read_quantity(number, file.decimal_point), is_reference(number)
    if count.listed is None:
        count.warnings.append(f"states no quantity{f', but {number!r}' if number else ''}")
    elif count.listed:
        count.working = str(count.listed)
        _unpack(count, unit, file, options.quantity_in)


def _unpack(count: Count, own_unit: str, file: ListFile, choice: str | None) -> None:
    row, columns, quantity = count.entry.row, count.node.columns, count.node.columns.quantity
    heading = "" if quantity is None else columns.table.heading(quantity)
    units = [each for each in (own_unit, *map(row.shown, columns.of(Kind.UNIT))) if each]
    stated = [pack for unit in units if (pack := pack_in_unit(unit))]
    if quantity in columns.of(Kind.PACKS):
        stated.append(Pack(None, f"counts in packs, under {heading!r}"))
    sizes = [pack for at in columns.of(Kind.PACK_SIZE) if at != quantity and (pack := _size(row, columns, at, file))]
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
        remedy = "--quantity-in packs or pieces settles it" if len(known) == 1 else "the size of a pack is not clear"
        count.warnings.append(f"{packs[0].evidence}, so its pieces are shown as not stated; {remedy}")
        count.listed, count.working = None, f"not stated, as the list has {count.working} but {packs[0].evidence}"


def _size(row: Row, columns: Columns, column: int, file: ListFile) -> Pack | None:
    cell = row.shown(column)
    try:
        size = read_quantity(cell, file.decimal_point) if is_quantity(cell) else None
    except ValueError:
        size = None
    size = size or ((pack := pack_in_text(cell)) and pack.size)
    is_unread = not size and re.match(r"[1-9]", cell)
    evidence = f"has {cell[:20]!r} under {columns.table.name(column)}"
    return Pack(size, evidence) if is_unread or (size and size > 1) else None


def _nest(count: Count, factor: Factor | ValueError | InputError, options: ListOptions) -> None:
    node, columns = count.node, count.node.columns
    if node.unread_level:
        raise ValueError(f"has the level {node.unread_level[:20]!r}, which we cannot read; give --nested as-listed")
    heading = "" if columns.quantity is None else words_of(columns.table.heading(columns.quantity))
    if re.search(r"\b(?:ext|extended|cumulative|rolled)\b", heading):
        return
    if isinstance(factor, Exception):
        raise factor
    if factor.cause and "total" in heading and options.nested:
        count.warnings.append("is multiplied, though its heading says total; if it is one, give --nested as-listed")
    if node.is_faint and not options.nested:
        if factor.cause:
            count.warnings.append(f"may lie in {factor.cause}, going by {node.evidence}; if so, give --nested multiply")
        return
    count.factor = factor
    if (count.multiplied or 0) > MAX_QUANTITY:
        raise ValueError(f"comes to more than the limit of {MAX_QUANTITY} pieces")
    if factor.cause and not options.nested:
        sign = f", going by {node.evidence}" if node.parents else ""
        sign += ", but its heading says total" * ("total" in heading)
        raise ValueError(f"lies in {factor.cause}{sign}; choose --nested multiply or --nested as-listed")
