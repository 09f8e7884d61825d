"""The one way to read a file's bytes, text and YAML, within the limits."""
