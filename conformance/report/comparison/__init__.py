"""The outputs of `conformance diff`."""
