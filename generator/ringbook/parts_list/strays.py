"""Ring numbers outside the tables: in titles, in notes, and on other worksheets."""

from dataclasses import replace

from ringbook.parts_list.common.model import Cells, ListFile, Table, rings_by_column
from ringbook.parts_list.common.options import either_way
from ringbook.parts_list.common.quantity import is_quantity
from ringbook.parts_list.common.tally import Tally
from ringbook.reading.rows import Row


def place_strays(file: ListFile, tables: list[Table], titles: list[Row], cells: Cells, tally: Tally) -> list[Table]:
    """The tables that have rows, with any stray row that --count names."""
    for name, line, number in file.elsewhere:
        tally.leave_out(line, number, f"it is on the worksheet {name!r}; --worksheet chooses one")
    bodies = {table: table.body for table in tables}
    for row in titles:
        found = [ring for named in rings_by_column(row, cells).values() for ring in named]
        is_like_data = any(ring.is_alone for ring in found) and any(map(is_quantity, row.cells))
        if found and tally.options.counts(row.line):
            table = next((table for table in reversed(bodies) if table.line < row.line), tables[0])
            bodies[table] = sorted([*bodies[table], row], key=lambda row: row.line)
        elif is_like_data and not tally.options.leaves_out(row.line):
            tally.ask(row.line, f"has a ring and a number outside the table; {either_way(row.line)}")
        else:
            for ring in found:
                tally.leave_out(row.line, ring.number, "it stands in a title or a note, outside the table")
    return [replace(table, body=body) for table, body in bodies.items() if body]
