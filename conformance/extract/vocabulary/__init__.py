"""Vendors' wording, as data."""
