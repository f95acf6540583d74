"""The files of bearings and groove materials."""

import pytest

from ringbook import load_catalog
from tests.support.commands import append, edit, line_of, problems


def test_a_folder_without_them_uses_the_built_in_ones(made_up):
    assert load_catalog(made_up).outside == load_catalog().outside
    assert len(load_catalog(made_up).outside.bearings) >= 105


def test_a_line_adds_a_material_with_its_source(specdata):
    append(specdata / "groove-materials.csv", "Bronze,20000,18000,15000000,Made up.,A made-up handbook")
    added = load_catalog(specdata).outside.materials[-1]
    assert (added.name, added.yield_strength, added.sources[0].title) == ("Bronze", 18000, "A made-up handbook")


@pytest.mark.parametrize(
    ("file", "old", "new", "cause"),
    [
        ("bearings.csv", "6204,20,47,14,1,catalogues", "6204,20,47,14,1,", "needs a source"),
        ("bearings.csv", "6205,25,", "6204,25,", "listed twice"),
        ("bearings.csv", "6204,20,47", "6204,47,20", "smaller than the outside"),
        ("bearings.csv", "6204,20,47,14,1,", "6204,20,47,14,0.9,", "bearing-corners.csv"),
        ("bearings.csv", "6204,20,47,14,", "6204,20,47,wide,", "width_mm: 'wide' is not a number"),
        ("groove-materials.csv", "steel,45000,", "steel,,", "tensile_yield_psi: is empty"),
        ("sources.csv", "https://github", "javascript:github", "must begin with http"),
    ],
)
def test_a_bad_line_is_named(specdata, file, old, new, cause):
    line = line_of(specdata / file, old)
    edit(specdata / file, old, new)
    assert any(each[:2] == (file, line) and cause in each[2] for each in problems(specdata))
