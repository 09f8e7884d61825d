"""The reports, as HTML and PDF."""
