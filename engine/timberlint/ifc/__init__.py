"""Buildings from IFC models."""
