"""Builds with the CAD library, without it and with a broken one."""

import os

import pytest

from tests.support.commands import WITH_STEP, append, needs_cad, run, succeed
from tests.support.pages import dead_links, parse, seen

pytestmark = pytest.mark.slow


@pytest.fixture
def one_sheet(specdata):
    """A small folder, whose ledger promises a solid."""
    for path in (specdata / "MS16631").iterdir():
        path.unlink()
    (specdata / "MS16631").rmdir()
    (specdata / "published.txt").write_text("step/MS3217-0.750.step\n", encoding="utf-8")
    return specdata


def stand_in_library(folder, code):
    folder.mkdir()
    (folder / "sitecustomize.py").write_text(code, encoding="utf-8")
    return WITH_STEP | {"PYTHONPATH": os.pathsep.join(filter(None, [str(folder), os.environ.get("PYTHONPATH")]))}


def test_without_the_extra_the_build_leaves_the_links_out_and_says_so(one_sheet, tmp_path):
    absent = stand_in_library(tmp_path / "path", "import sys; sys.modules['OCP'] = None")
    result = succeed("build", "--specdata", one_sheet, "--out", tmp_path / "site", **absent)
    assert "are left out" in result.stdout
    assert (list((tmp_path / "site").glob("step/*")), dead_links(tmp_path / "site")) == ([], [])
    assert "built without STEP files" in seen(parse(tmp_path / "site/parts/MS3217-1075.html"))
    succeed("ledger", "--specdata", one_sheet, **absent)
    assert "step/MS3217-0.750.step" in (one_sheet / "published.txt").read_text(encoding="utf-8")


@needs_cad
def test_the_ledger_guards_a_solid_where_solids_are_built(one_sheet, tmp_path):
    append(one_sheet / "published.txt", "step/MS3217-9.000.step")
    result = run("build", "--specdata", one_sheet, "--out", tmp_path / "site", **WITH_STEP)
    assert result.returncode == 1
    assert "published.txt:2: error: published, but this build would lose it: step/MS3217-9.000.step" in result.stderr


@needs_cad
def test_a_library_that_does_not_load_is_named_and_leaves_no_site(one_sheet, tmp_path):
    broken = stand_in_library(tmp_path / "path", "import sys; sys.modules['OCP.gp'] = None")
    result = run("build", "--specdata", one_sheet, "--out", tmp_path / "site", **broken)
    assert (result.returncode, (tmp_path / "site").exists()) == (1, False)
    assert "OpenCascade does not load" in result.stderr
    assert "Traceback" not in result.stderr
