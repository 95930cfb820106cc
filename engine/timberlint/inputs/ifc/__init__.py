"""Imports buildings from IFC models."""
