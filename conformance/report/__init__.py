"""One writer for each format, all from the records of `model`."""
