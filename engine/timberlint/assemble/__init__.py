"""Gathers the findings of a building into one report."""
