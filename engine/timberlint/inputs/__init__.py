"""Reads any file into plain data that remembers its places, and writes buildings back out."""
