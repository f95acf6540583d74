"""How a parts list was read, in words for the buyer and the supplier."""

from collections.abc import Iterable, Iterator
from itertools import groupby

from ringbook.parts_list.columns import Columns
from ringbook.parts_list.counts import Count
from ringbook.parts_list.headings import Kind
from ringbook.parts_list.hierarchy import Node
from ringbook.parts_list.list_file import ListFile
from ringbook.parts_list.tally import Tally

_ROLES = {
    "units": (Kind.UNIT,),
    "pack sizes": (Kind.PACK_SIZE,),
    "descriptions": (Kind.DESCRIPTION,),
    "whether a row is ordered": (Kind.OMITTED, Kind.FITTED, Kind.SUCCESSOR, Kind.USAGE),
}
_MOST_NAMED = 3


def rows_in_words(lines: Iterable[int]) -> str:
    ordered = sorted(set(lines))
    runs = [[line for _, line in run] for _, run in groupby(enumerate(ordered), lambda pair: pair[1] - pair[0])]
    spans = [f"{run[0]} to {run[-1]}" if len(run) > 2 else ", ".join(map(str, run)) for run in runs]
    return f"row{'s' * (len(ordered) > 1)} {', '.join(spans)}"


def hardware_in_words(hardware: dict[int, str]) -> str:
    names = list(dict.fromkeys(repr(name[:30]) for name in hardware.values()))
    named = ", ".join(names[:_MOST_NAMED]) + " and more" * (len(names) > _MOST_NAMED)
    return f"other hardware is left out, in {len(hardware)} row{'s' * (len(hardware) > 1)}: {named}"


def method(file: ListFile, tables: dict[Columns, list[tuple[Count, Node]]], tally: Tally) -> Iterator[str]:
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


def _columns_in_words(file: ListFile, columns: Columns, counted: list[tuple[Count, Node]]) -> Iterator[str]:
    table = columns.table
    if table.headings and not table.line:
        yield "each line counts one" if file.is_one_each else "the part number and quantity found in each line"
    else:
        parts = sorted({count.entry.column for count, _ in counted})
        used = {*parts, columns.quantity}
        yield f"part numbers from {' and '.join(map(table.name, parts))}"
        yield "no quantities" if columns.quantity is None else f"quantities from {table.name(columns.quantity)}"
        for role, kinds in _ROLES.items():
            if own := [column for column in columns.of(*kinds) if column not in used]:
                used.update(own)
                yield f"{role} from {' and '.join(map(table.name, own))}"
    signs = dict.fromkeys(node.evidence for _, node in counted if node.parents)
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
