"""Readers that turn a file into plain data with line numbers."""
