"""Whether the names in sheet.yaml fit together. The tables cannot be read until they do."""

from collections.abc import Iterator

from ringbook.catalog.schema import Quantity, SheetSpec
from ringbook.formulas.formula import CONSTANTS, FUNCTIONS
from ringbook.problems import InputError, Problem
from ringbook.reading.yaml_document import Document, KeyPath

_RESERVED_TABLES = ("dimensions", "tolerances", "dash-numbers", "substitutions", "corrections", "text")
_RESERVED_COLUMNS = ("size", "from", "to", "reason", "inactive")
_REQUIRED_ROLES = ("size", "groove_diameter", "groove_width")
_ROLE_UNITS = {"size_mm": "mm", "hardness": "text", "limit_load": "lbf", "speed_limit": "rpm"}
_ROLES_BY_MATERIAL = (None, "hardness", "limit_load", "speed_limit")

Fault = tuple[KeyPath, str]


def check_declarations(file: Document[SheetSpec]) -> None:
    spec = file.content
    faults = [*_quantity_faults(spec), *_material_faults(spec), *_table_faults(spec)]
    if faults:
        raise InputError(Problem(file.place(*keys), cause) for keys, cause in faults)


def _quantity_faults(spec: SheetSpec) -> Iterator[Fault]:
    declared: list[tuple[KeyPath, str, Quantity]] = [
        *((("dimensions", "columns", symbol), symbol, each) for symbol, each in spec.dimensions.columns.items()),
        *((("tables", name), each.symbol, each) for name, each in spec.tables.items()),
    ]
    symbols, roles = {*CONSTANTS, *FUNCTIONS}, set()
    for keys, symbol, quantity in declared:
        if symbol in symbols:
            yield keys, f"the symbol {symbol} is already in use"
        if quantity.role and quantity.role in roles:
            yield keys, f"two figures have the role {quantity.role}"
        if quantity.role and quantity.unit != (unit := _ROLE_UNITS.get(quantity.role, "in")):
            yield keys, f"a figure with the role {quantity.role} must have the unit {unit}"
        if quantity.limit == "toleranced" and (quantity.unit != "in" or quantity.role == "size"):
            yield keys, f"{symbol} cannot have a tolerance; give it `limit: reference`"
        symbols.add(symbol)
        roles.add(quantity.role)
    column_roles = {each.role for each in spec.dimensions.columns.values()}
    for role in _REQUIRED_ROLES:
        if role not in column_roles:
            yield ("dimensions", "columns"), f"no column has the role {role}"
    if spec.thickness_allowance and "thickness" not in column_roles:
        yield ("thickness_allowance",), "needs a column with the role thickness"


def _material_faults(spec: SheetSpec) -> Iterator[Fault]:
    named: list[tuple[KeyPath, str]] = [(("variants", key), each.material) for key, each in spec.variants.items()]
    if spec.harsh_service:
        named.append((("harsh_service", "material"), spec.harsh_service.material))
    for keys, material in named:
        if material not in spec.materials:
            yield keys, f"{material!r} is not one of the materials: {', '.join(spec.materials)}"
    for key, variant in spec.variants.items():
        if key in _RESERVED_COLUMNS:
            yield ("variants", key), f"{key!r} is reserved and cannot name a variant"
        if variant.thickness_allowance != "none" and not spec.thickness_allowance:
            yield ("variants", key), "the sheet gives no thickness_allowance"


def _table_faults(spec: SheetSpec) -> Iterator[Fault]:
    for name, table in spec.tables.items():
        served = sorted(material for materials in table.columns.values() for material in materials)
        if name in _RESERVED_TABLES or set(table.columns) & set(_RESERVED_COLUMNS):
            yield ("tables", name), "the name of this table or of one of its columns is reserved"
        if table.columns and served != sorted(spec.materials):
            yield ("tables", name, "columns"), f"must name each material once: {', '.join(spec.materials)}"
        if table.columns and table.role not in _ROLES_BY_MATERIAL:
            yield ("tables", name, "columns"), f"a figure with the role {table.role} cannot depend on material"
