"""Applies a reviewer's waivers, and compares one submittal with the next."""
