"""A second engine, in which durable_rules' Rete network decides each status."""
