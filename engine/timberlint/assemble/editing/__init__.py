"""What a building needs while it is being edited: a check despite bad entries, and ways to mend it."""
