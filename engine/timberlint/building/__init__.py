"""Describes a building with models, and checks that the description is coherent."""
