import os
import shutil

import pytest
from filelock import FileLock
from hypothesis import settings

from ringbook import load_catalog
from tests.support.commands import ROOT, succeed

settings.register_profile("seeded", derandomize=True, max_examples=100, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def catalog():
    return load_catalog()


@pytest.fixture
def specdata(tmp_path):
    """A copy of the built-in data, free to be edited."""
    return shutil.copytree(ROOT / "specdata", tmp_path / "specdata")


@pytest.fixture(scope="session")
def made_once(tmp_path_factory):
    """Runs `make(path)` once for the whole run, however many workers ask for it."""
    base = tmp_path_factory.getbasetemp()
    shared = base.parent if "PYTEST_XDIST_WORKER" in os.environ else base

    def once(name, make):
        with FileLock(shared / f"{name}.lock"):
            if not (shared / name).exists():
                make(shared / name)
        return shared / name

    return once


@pytest.fixture(scope="session")
def site(made_once):
    return made_once("site", lambda out: succeed("build", "--out", out, "--site-url", "https://rings.test/ref/"))
