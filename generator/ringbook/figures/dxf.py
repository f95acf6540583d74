"""The groove section as DXF: full size, in inches, with the axis along y = 0."""

import io
import math

import ezdxf
from ezdxf.document import Drawing
from ezdxf.enums import InsertUnits
from ezdxf.filemanagement import new
from ezdxf.layouts.layout import Modelspace

from ringbook.figures.groove import GrooveSection

_LAYERS = {"GROOVE": 7, "AXIS": 1, "DIMENSIONS": 3, "NOTES": 7}
_STYLE = "GROOVE"


def draw(section: GrooveSection) -> bytes:
    # Without this each file gets the time and a random identifier, and no two bundles would be alike.
    ezdxf.options.write_fixed_meta_data_for_testing = True  # type: ignore[attr-defined]
    groove, radius = section.groove, section.diameter / 2
    text_height = max(groove.width / 3, section.diameter / 60)
    document = _document(text_height)
    space = document.modelspace()
    outward = 1 if section.in_bore else -1
    start, end = -2 * groove.width, groove.mouth + (section.margin or 2 * groove.width)
    outline = [(start, radius), *((x, radius + outward * depth) for x, depth in groove.profile()), (end, radius)]
    for half in (1, -1):
        space.add_lwpolyline([(x, half * y) for x, y in outline], dxfattribs={"layer": "GROOVE"})
    space.add_line((start - text_height, 0), (end + text_height, 0), dxfattribs={"layer": "AXIS"})
    _dimensions(space, section, outline, text_height)
    top = max(y for _, y in outline)
    note = space.add_mtext("\\P".join(section.notes), dxfattribs={"layer": "NOTES", "char_height": text_height})
    note.set_location((end + 16 * text_height, top / 2))
    document.set_modelspace_vport(2 * top + 24 * text_height, (end + 20 * text_height, 0))
    # ezdxf would add these in the order of a set, which differs from run to run.
    for kind in sorted(document.entitydb.dxf_types_in_use()):
        document.classes.add_class(kind)
    out = io.StringIO()
    document.write(out)
    return out.getvalue().encode()


def _document(text_height: float) -> Drawing:
    document = new("R2010", units=InsertUnits.Inches)
    document.header["$MEASUREMENT"] = 0
    document.linetypes.add("CENTER", [text_height * length for length in (4, 2.5, -0.5, 0.5, -0.5)])
    for name, colour in _LAYERS.items():
        document.layers.add(name, color=colour, linetype="CENTER" if name == "AXIS" else "Continuous")
    sizes = {"dimtxt": 1, "dimasz": 0.7, "dimexo": 0.3, "dimexe": 0.4, "dimgap": 0.3}
    style = {"dimdec": 3, "dimzin": 4, "dimdsep": ord("."), "dimlfac": 1, "dimtad": 1, "dimadec": 0, "dimtsz": 0}
    document.dimstyles.new(_STYLE, style | {name: text_height * factor for name, factor in sizes.items()})
    return document


def _dimensions(space: Modelspace, section: GrooveSection, outline: list[tuple[float, float]], step: float) -> None:
    _, _, inner_corner, outer_corner, mouth, end = outline
    top, layer = max(mouth[1], outer_corner[1]), {"layer": "DIMENSIONS"}

    def linear(p1: tuple[float, float], p2: tuple[float, float], base: tuple[float, float], text: str) -> None:
        across = p1[0] == p2[0]
        # An axial dimension is shorter than its text, which therefore stands beside it.
        beside = None if across else (p1[0] - (len(text) + 4) * step * 0.42, base[1])
        space.add_linear_dim(
            base, p1, p2, location=beside, text=text, angle=90 if across else 0, dimstyle=_STYLE, dxfattribs=layer
        ).render()

    diameters = [(end, "%%c<>"), (outer_corner, f"%%c<> {section.diameter_tolerance}")]
    for column, ((x, y), text) in enumerate(sorted(diameters, key=lambda each: each[0][1]), 1):
        linear((x, -y), (x, y), (end[0] + 5 * step * column, 0), text)
    linear(inner_corner, outer_corner, (0, top + 3 * step), f"<> {section.width_tolerance}")
    if section.margin:
        space.add_linear_dim(
            (0, -top - 3 * step),
            (mouth[0], -mouth[1]),
            (end[0], -end[1]),
            location=(end[0] + 6 * step, -top - 3 * step),
            text="<> MIN",
            dimstyle=_STYLE,
            override={"dimdec": 4},
            dxfattribs=layer,
        ).render()
    if section.groove.bevel:
        bevel, way = math.degrees(section.groove.bevel), 90 if section.in_bore else 270
        first, last = (way, way + bevel) if section.in_bore else (way - bevel, way)
        reach = section.groove.depth
        space.add_angular_dim_cra(mouth, reach, first, last, 9 * step, dimstyle=_STYLE, dxfattribs=layer).render()
