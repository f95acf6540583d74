"""Figures that help a designer but are on no sheet: ball bearings and groove materials."""

from dataclasses import dataclass
from decimal import Decimal

from ringbook.catalog.standing import Source


@dataclass(frozen=True)
class Bearing:
    """All in mm."""

    designations: tuple[str, ...]
    bore: Decimal
    outside: Decimal
    width: Decimal
    width_minus: Decimal
    """How far under its width the bearing may be. It is never over."""
    inner_corner: Decimal
    outer_corner: Decimal
    """The greatest corner of each ring, measured radially."""
    sources: tuple[Source, ...]


@dataclass(frozen=True)
class GrooveMaterial:
    """At room temperature, in psi."""

    name: str
    yield_strength: Decimal
    """The lower of tension and compression."""
    modulus: Decimal
    basis: str
    sources: tuple[Source, ...]


@dataclass(frozen=True)
class OutsideData:
    bearings: tuple[Bearing, ...] = ()
    materials: tuple[GrooveMaterial, ...] = ()
