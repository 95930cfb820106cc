"""Draws a building that has a ``house``: its plan, its section and its four elevations."""
