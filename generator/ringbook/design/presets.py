"""Typical groove materials. These are not from the sheets, and are labelled so wherever they appear."""

from typing import NamedTuple


class Preset(NamedTuple):
    name: str
    inputs: dict[str, float]
    """Input key to value in psi."""


PRESETS = (
    Preset("Cold-rolled steel", {"yield": 45_000, "modulus": 29e6}),
    Preset("Structural steel, A36", {"yield": 36_000, "modulus": 29e6}),
    Preset("Stainless steel, 304 annealed", {"yield": 30_000, "modulus": 28e6}),
    Preset("Aluminium, 6061-T6", {"yield": 35_000, "modulus": 10e6}),
    Preset("Cast aluminium, 356-T6", {"yield": 20_000, "modulus": 10.5e6}),
)
