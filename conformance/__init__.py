"""Checks LCD panel datasheets against themselves, and measured panels against their datasheet."""
