"""An EDID's bytes become its fields."""
