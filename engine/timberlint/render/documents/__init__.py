"""Writes the documents that people read."""
