"""Finds the least sizes that pass."""
