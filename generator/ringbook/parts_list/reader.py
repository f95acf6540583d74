"""A parts list, as CAD, ERP or Excel exported it, as an order. Each ring number in it is counted or reported."""

from pathlib import Path

from ringbook.catalog.model import Catalog
from ringbook.catalog.order import Account, OrderLine
from ringbook.engine import temporary_engine
from ringbook.parts_list.assemblies import find_factors
from ringbook.parts_list.columns import read_columns
from ringbook.parts_list.common.options import ListOptions
from ringbook.parts_list.common.ring_cells import RingLookup
from ringbook.parts_list.common.tally import Tally
from ringbook.parts_list.counts import count_rows
from ringbook.parts_list.entries import find_entries
from ringbook.parts_list.hierarchy import link_rows
from ringbook.parts_list.list_file import read_file
from ringbook.parts_list.omissions import omit_rows
from ringbook.parts_list.order import check_counts, make_order
from ringbook.parts_list.quantity_columns import choose_quantities
from ringbook.parts_list.repeats import without_repeats
from ringbook.parts_list.shifted_rows import with_shifts
from ringbook.parts_list.strays import place_strays
from ringbook.parts_list.summary import summarise
from ringbook.parts_list.tables import lay_out
from ringbook.problems import Report

__all__ = ["ListOptions", "read_list"]


def read_list(
    path: Path, catalog: Catalog, report: Report, options: ListOptions | None = None
) -> tuple[tuple[OrderLine, ...], Account]:
    """Repeats are summed. What is left out goes to the report's warnings; any question raises InputError."""
    tally = Tally(path, report, options or ListOptions())
    with temporary_engine(catalog) as engine:
        lookup = RingLookup(catalog, engine)
        file = read_file(lookup, tally)
        cells = lookup.read_rows(file.rows)
        laid_out, titles = lay_out(file.rows, cells, tally.options)
        tables = place_strays(file, laid_out, titles, cells, tally)
        columns, split_numbers = read_columns(tables, cells, lookup)
    by_table = find_entries(columns, split_numbers, cells, tally)
    entries = [entry for own in by_table.values() for entry in own]
    quantities = choose_quantities(by_table, tally)
    checked = [with_shifts(columns, tally.options) for columns in quantities] if file.delimiter else quantities
    nodes = link_rows(checked, entries)
    ordered, marks = omit_rows(entries, nodes, laid_out[0].line, cells, tally)
    factors = find_factors(ordered, nodes, titles, file)
    counts = count_rows(factors, nodes, file, tally.options)
    needed = without_repeats(counts, cells, tally)
    rings = check_counts(needed, marks, tally)
    return make_order(rings, file, cells, catalog, tally), summarise(rings, file, tally)
