"""Pure functions that rules call. They know geometry and numbers, and no standard."""
