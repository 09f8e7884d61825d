"""The language of rules: its syntax, types, values and functions."""
