"""Example buildings, which the web page offers."""
