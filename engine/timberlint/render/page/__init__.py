"""Describes the forms and results that the web page shows."""
