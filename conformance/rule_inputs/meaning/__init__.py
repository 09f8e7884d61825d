"""What a sheet means, worked out once from its facts. Limits and comparisons stay in the rules."""
