import pytest

from ringbook.parts_list.reader import ListOptions, read_list
from ringbook.problems import Report


@pytest.fixture
def read(catalog, tmp_path):
    """Gives each part's quantity as text, and keeps the lines, account and warnings of the last reading."""

    def read_content(content, **options):
        path, report = tmp_path / "list", Report()
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        read_content.lines, read_content.account = read_list(path, catalog, report, ListOptions(**options))
        read_content.warnings = sorted((each.place.line, each.cause) for each in report.warnings)
        return {line.part.number: line.quantity for line in read_content.lines}

    return read_content
