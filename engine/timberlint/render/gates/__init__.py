"""Writes the formats that other programs read."""
