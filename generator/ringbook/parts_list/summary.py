"""How a parts list was read, in words for the buyer and the supplier."""

from collections.abc import Iterator

from ringbook.catalog.order import Account
from ringbook.parts_list.common.headings import Kind
from ringbook.parts_list.common.model import ByRing, Columns, Count, ListFile
from ringbook.parts_list.common.tally import Tally, rows_in_words

_ROLES = {
    "units": (Kind.UNIT,),
    "pack sizes": (Kind.PACK_SIZE,),
    "descriptions": (Kind.DESCRIPTION,),
    "whether a row is ordered": (Kind.OMITTED, Kind.FITTED, Kind.SUCCESSOR, Kind.USAGE),
}
_MOST_NAMED = 3


def summarise(rings: ByRing, file: ListFile, tally: Tally) -> Account:
    tables: dict[Columns, list[Count]] = {}
    for count in (count for counts in rings.values() for count in counts):
        tables.setdefault(count.node.columns, []).append(count)
    return Account(tuple(_method(file, tables, tally)), tuple(sorted(tally.uncounted)))


def _method(file: ListFile, tables: dict[Columns, list[Count]], tally: Tally) -> Iterator[str]:
    yield f"Read as {file.form}."
    places: dict[str, list[Columns]] = {}
    for columns, counted in tables.items():
        places.setdefault("; ".join(_columns_in_words(file, columns, counted)), []).append(columns)
    for words, own in places.items():
        headed = [each.table.line for each in own if each.table.line]
        body = sorted(row.line for each in own for row in each.table.body)
        span = f"Rows {body[0]} to {body[-1]}" if body[0] != body[-1] else f"Row {body[0]}"
        yield f"{span}{f', under the headings in {rows_in_words(headed)}' if headed else ''}: {words}."
    options = {name.replace("_", "-"): value for name, value in vars(tally.options).items() if value}
    if options:
        yield f"Chosen by the buyer: {', '.join(f'--{name} {value}' for name, value in options.items())}."
    if tally.hardware:
        yield f"Other hardware, left out: {len(tally.hardware)} row{'s' * (len(tally.hardware) > 1)}."


def _columns_in_words(file: ListFile, columns: Columns, counted: list[Count]) -> Iterator[str]:
    table = columns.table
    if table.headings and not table.line:
        yield "each line counts one" if file.is_one_each else "the part number and quantity found in each line"
    else:
        parts = sorted({count.entry.column for count in counted})
        used = {*parts, columns.quantity}
        yield f"part numbers from {' and '.join(map(table.name, parts))}"
        yield "no quantities" if columns.quantity is None else f"quantities from {table.name(columns.quantity)}"
        for role, kinds in _ROLES.items():
            if own := [column for column in columns.of(*kinds) if column not in used]:
                used.update(own)
                yield f"{role} from {' and '.join(map(table.name, own))}"
    signs = dict.fromkeys(count.node.evidence for count in counted if count.node.parents)
    if signs:
        yield f"sub-assemblies by {' and '.join(list(signs)[:_MOST_NAMED])}"
    if table.line:
        spare = [
            table.name(at)
            for at in range(len(table.headings))
            if at in table.span and at not in used and table.heading(at)
        ]
        if spare := [name for name in spare if not any(name in sign for sign in signs)]:
            yield f"no count taken from {', '.join(spare)}"
