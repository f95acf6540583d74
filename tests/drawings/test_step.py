"""The STEP solids, read back from their files and measured against the source rows."""

import math
import zipfile
from dataclasses import replace

import pytest

from tests.support.commands import LACKS_CAD

if LACKS_CAD:
    pytest.skip("the CAD library is not installed", allow_module_level=True)

from OCP.Bnd import Bnd_Box
from OCP.BRep import BRep_Tool
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.BRepBndLib import BRepBndLib
from OCP.BRepCheck import BRepCheck_Analyzer
from OCP.BRepClass3d import BRepClass3d_SolidClassifier
from OCP.GeomAbs import GeomAbs_SurfaceType
from OCP.gp import gp_Pnt
from OCP.STEPControl import STEPControl_Reader
from OCP.TopAbs import TopAbs_FACE, TopAbs_IN, TopAbs_SOLID, TopAbs_VERTEX
from OCP.TopExp import TopExp_Explorer
from OCP.TopoDS import TopoDS

from ringbook import load_catalog
from ringbook.drawings import step
from ringbook.drawings.cad_subjects import solid_of
from tests.support.commands import FROZEN
from tests.support.pages import parse, seen
from tests.support.source_tables import COLUMNS, Source

pytestmark = pytest.mark.slow
MM = 25.4
SHAPING = {"MS16631": "GTEJBU", "MS3217": "GTEJB"}


def read(path):
    reader = STEPControl_Reader()
    reader.ReadFile(str(path))
    assert reader.TransferRoots() == 1
    return reader.OneShape()


def within(shape, kind):
    explorer = TopExp_Explorer(shape, kind)
    while explorer.More():
        yield explorer.Current()
        explorer.Next()


def surfaces(shape, kind):
    every = (BRepAdaptor_Surface(TopoDS.Face(face)) for face in within(shape, TopAbs_FACE))
    return [surface for surface in every if surface.GetType() == getattr(GeomAbs_SurfaceType, f"GeomAbs_{kind}")]


def metal(shape):
    """Gives a test of whether a point, in inches, lies in the ring."""
    classifier = BRepClass3d_SolidClassifier(shape)

    def is_metal(*point):
        classifier.Perform(gp_Pnt(*(MM * coordinate for coordinate in point)), 1e-6)
        return classifier.State() == TopAbs_IN

    return is_metal


def complete_rows(sheet):
    for size, row in Source(FROZEN, sheet).table_one().items():
        if all(row[symbol].text != "missing" for symbol in SHAPING[sheet]):
            yield f"{sheet}-{float(size):.3f}", {symbol: float(row[symbol].text) for symbol in SHAPING[sheet]}


@pytest.mark.parametrize("sheet", COLUMNS)
def test_each_size_whose_values_allow_it_has_a_valid_solid_that_measures_as_listed(site, sheet):
    rows, side = dict(complete_rows(sheet)), -1 if sheet == "MS16631" else 1
    assert {path.stem for path in (site / "step").glob(f"{sheet}-*")} == rows.keys()
    for name, row in rows.items():
        shape, box, radius = read(site / f"step/{name}.step"), Bnd_Box(), row["G"] / 2
        assert BRepCheck_Analyzer(shape).IsValid(), name
        assert len(list(within(shape, TopAbs_SOLID))) == 1
        BRepBndLib.AddOptimal_s(shape, box)
        assert (box.CornerMin().Z(), box.CornerMax().Z()) == pytest.approx((0, MM * row["T"]), abs=1e-4)
        cylinders = [surface.Cylinder() for surface in surfaces(shape, "Cylinder")]
        on_axis = [cylinder for cylinder in cylinders if math.hypot(*cylinder.Location().Coord()[:2]) < 1e-5]
        radii = {round(cylinder.Radius() / MM, 5) for cylinder in on_axis}
        assert radii == {round(radius, 5), round(radius + side * row["B"], 5)}, name
        corners = [BRep_Tool.Pnt_s(TopoDS.Vertex(vertex)).Coord() for vertex in within(shape, TopAbs_VERTEX)]
        heights = {round(side * (math.hypot(x, y) / MM - radius), 4) for x, y, _ in corners}
        assert {0, row["J"], row["B"]} <= heights, name
        is_metal, probes = metal(shape), (-0.0005, 0.0005, row["E"] - 0.0005, row["E"] + 0.0005)
        assert [is_metal(0, -(radius + side * probe), 0.001) for probe in probes] == [False, True, True, False], name
        assert not is_metal(0, radius + side * row["J"] / 2, 0.001), f"{name} has no gap"
        # Pliers must reach the whole of each hole, with the ring in its groove.
        whole = (face for face in surfaces(shape, "Cylinder") if face.LastUParameter() - face.FirstUParameter() > 6.28)
        holes = [(math.hypot(*face.Cylinder().Location().Coord()[:2]), face.Cylinder().Radius()) for face in whole]
        surface = MM * float(name.split("-")[1]) / 2
        assert [side * (center - surface) > hole for center, hole in holes] == [True, True], name
        cones = {round(abs(math.degrees(cone.Cone().SemiAngle())), 3) for cone in surfaces(shape, "Cone")}
        assert cones == ({75} if "U" in row else set())
        if "U" in row:
            assert [is_metal(0, 0.0001 - radius, row["U"] + offset) for offset in (-0.0005, 0.0005)] == [True, False]


@pytest.mark.parametrize("side", [-1, 1])
@pytest.mark.parametrize("height", [0.02, 0.05, 0.065, 0.09])
def test_a_bevel_of_any_height_is_cut_on_either_kind_of_ring(tmp_path, side, height):
    """The small section is .052, so the two higher bevels run into the taper."""
    sheet = load_catalog(FROZEN, check_units=False).sheets[0]
    solid = solid_of(sheet, sheet.sizes[0])
    edge, radius = 0.042 - height * math.tan(math.radians(15)), solid.plan.radius
    solid = replace(solid, plan=replace(solid.plan, side=side), strip=replace(solid.strip, edge=edge))
    (tmp_path / "ring.step").write_bytes(step.draw(solid))
    shape = read(tmp_path / "ring.step")
    assert BRepCheck_Analyzer(shape).IsValid()
    is_metal, halfway = metal(shape), (edge + 0.042) / 2
    probes = [(0.0001, edge - 0.0005), (0.0001, edge + 0.0005)]
    probes += [(height / 2, halfway - 0.0005), (height / 2, halfway + 0.0005), (height + 0.001, 0.0415)]
    assert [is_metal(0, -(radius + side * up), z) for up, z in probes] == [True, False, True, False, True]


def test_a_ring_has_the_listed_gap_and_a_hole_in_each_lug(site):
    shape = read(site / "step/MS16631-1.000.step")
    is_metal = metal(shape)
    assert [is_metal(x, 0.48, 0.02) for x in (-0.073, -0.072, 0.072, 0.073)] == [True, False, False, True]  # K .145
    whole = [face for face in surfaces(shape, "Cylinder") if face.LastUParameter() - face.FirstUParameter() > 6.28]
    assert len(whole) == 2
    for hole in (face.Cylinder() for face in whole):
        x, y = (coordinate / MM for coordinate in hole.Location().Coord()[:2])
        assert (is_metal(x, y, 0.02), is_metal(x, y + 1.1 * hole.Radius() / MM, 0.02)) == (False, True)


def test_the_file_and_the_page_name_the_ring_and_say_what_is_exact(site):
    text = (site / "step/MS3217-0.750.step").read_text(encoding="ascii")
    assert "PRODUCT('MS3217-0.750'" in text
    assert "SI_UNIT(.MILLI.,.METRE.)" in text
    (links,) = parse(site / "parts/MS3217-1075.html").xpath("//p[a/@href='../step/MS3217-0.750.step']")
    for phrase in ("Exact dimensions, in inches: G .704", "not for manufacture: the outline of the lugs"):
        assert phrase in text
        assert phrase in seen(links)
    assert "step/MS3217-0.750.step" in zipfile.ZipFile(site / "ringbook-offline.zip").namelist()


def test_a_size_with_a_missing_value_says_why_it_has_no_solid(site):
    assert "There is no STEP solid, as these are missing:" in seen(parse(site / "parts/MS3217-1200.html"))
