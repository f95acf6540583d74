import re
from pathlib import Path

import pytest

from tests.support.node import node


@pytest.mark.parametrize("path", sorted(Path(__file__).parent.glob("*.test.js")), ids=lambda path: path.name)
def test_under_node(books, path):
    result = node("--test", "--test-reporter=tap", path, books=books)
    assert result.returncode == 0, result.stdout + result.stderr
    assert int(re.search(r"^# pass (\d+)", result.stdout, re.MULTILINE)[1]) > 1
