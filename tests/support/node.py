"""The browser's pure modules, run under Node on the book that the build would ship."""

import json
import os
import subprocess
import sys
from pathlib import Path

from ringbook.site.assets import book_script
from tests.support.commands import ROOT


def write_book(catalog, path):
    path.write_bytes(book_script(catalog))


def node(*arguments, books, text=""):
    command = [Path(sys.executable).with_name("node"), *arguments]
    environment = os.environ | {"RINGBOOK_BOOKS": str(books)}
    return subprocess.run(command, input=text, capture_output=True, encoding="utf-8", env=environment, check=False)


def ask(books, question, cases):
    """What tests/scripts/answer.js gives for each case."""
    result = node(ROOT / "tests/scripts/answer.js", question, books=books, text=json.dumps(cases))
    assert result.returncode == 0, result.stderr
    return json.loads(result.stdout)
