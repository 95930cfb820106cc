"""Statics and section geometry, as plain functions over floats. They know no standard and no unit."""
