"""Reads YAML, JSON and TOML into plain data with line numbers."""
