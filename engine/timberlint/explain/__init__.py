"""Turns a decision into its message and its working."""
