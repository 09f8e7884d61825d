"""What rules can ask of an EDID."""
