"""Measures the speed and the memory of conformance against its targets. It runs on Linux and macOS."""
