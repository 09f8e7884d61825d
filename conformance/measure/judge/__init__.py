"""A frame of readings and a sheet's limits become verdicts and statistics."""
