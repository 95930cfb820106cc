"""The building description: its models, and the checks that it is coherent."""
