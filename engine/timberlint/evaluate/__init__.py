"""Applies rules to elements, and gives a decision for each."""
