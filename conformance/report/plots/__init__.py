"""The pictures of a report, as inline SVG. Each gives None where there is no data for it."""
