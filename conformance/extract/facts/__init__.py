"""Rows and sentences become statements, and statements become facts, each with its standing."""
