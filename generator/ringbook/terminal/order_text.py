"""An order as `ringbook bundle` prints it, with how its parts list was read."""

from collections.abc import Iterator

from ringbook.catalog.order import Account, OrderLine


def order_text(order: tuple[OrderLine, ...], account: Account) -> Iterator[str]:
    yield from account.method
    for line in order:
        yield f"{line.part.number}  quantity {line.quantity}{'' if line.part.active else '  (inactive)'}"
        yield f"  from {' + '.join(line.workings)}"
    if account.uncounted:
        yield "Not counted:"
    yield from (f"  row {each.line}, {each.number}: {each.reason}" for each in account.uncounted)
