"""Quantities and expressions: parse, check dimensions, evaluate, print."""
