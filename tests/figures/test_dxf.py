import math

import ezdxf
import pytest

from tests.support.commands import FROZEN
from tests.support.fidelity import expected_bands
from tests.support.source_tables import COLUMNS, Source


@pytest.mark.parametrize("sheet", COLUMNS)
def test_each_groove_measures_as_the_sheet_lists_it(site, sheet):
    source = Source(FROZEN, sheet)
    for size, row in source.table_one().items():
        nominal, diameter, width = float(size), float(row["G"][0]), float(row["W"][0])
        document = ezdxf.readfile(site / f"dxf/{sheet}-{nominal:.3f}.dxf")
        assert document.units == ezdxf.units.IN
        assert not document.audit().has_errors
        upper, lower = (list(line.vertices()) for line in document.modelspace().query("LWPOLYLINE"))
        _, foot, inner, outer, mouth, _ = upper
        bevel = math.degrees(math.atan2(mouth[0] - outer[0], abs(outer[1] - mouth[1])))
        drawn = (foot[1] - lower[1][1], inner[1] - lower[2][1], outer[0] - inner[0], bevel)
        assert drawn == pytest.approx((nominal, diameter, width, 15 if sheet == "MS16631" else 0))
        deepest = max(plus if sheet == "MS16631" else minus for plus, minus in expected_bands(source, size, "G"))
        margin = (abs(diameter - nominal) + float(deepest)) / 2 * (1.5 if sheet == "MS16631" else 3)
        measured = sorted(each.get_measurement() for each in document.modelspace().query("DIMENSION"))
        assert measured == pytest.approx(
            sorted([nominal, diameter, width, margin] + [15] * (sheet == "MS16631")), abs=1e-4
        )


def test_a_missing_tolerance_has_its_stand_in_marked(site):
    texts = [each.dxf.text for each in ezdxf.readfile(site / "dxf/MS16631-1.000.dxf").modelspace().query("DIMENSION")]
    assert {"<> +.001 -.000 STAND-IN", "%%c<> +.005 -.000"} <= set(texts)
