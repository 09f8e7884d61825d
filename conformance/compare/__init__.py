"""Results side by side: what changed, and whether one panel replaces another."""
