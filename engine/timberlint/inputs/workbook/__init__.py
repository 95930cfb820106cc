"""Reads and writes buildings as workbooks and CSV schedules."""
