"""Loads, validates and evaluates rules. It knows nothing of panels: a `Scope` gives it its names."""
