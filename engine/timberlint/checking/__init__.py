"""Runs compiled rules over a building and explains each result."""
