import pytest

from ringbook.parts_list.reader import ListOptions, read_list
from ringbook.problems import Report


@pytest.fixture
def read(catalog, tmp_path):
    """Gives each part's quantity as text, or raises the questions. It keeps the last reading and its warnings."""

    def read_content(content, **options):
        path, report = tmp_path / "list", Report()
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        read_content.reading = reading = read_list(path, catalog, report, ListOptions(**options))
        read_content.warnings = sorted((warning.place.line, warning.cause) for warning in report.warnings)
        report.raise_errors()
        return {line.part.number: line.quantity for line in reading.order}

    return read_content
