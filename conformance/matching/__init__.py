"""Which dump or lot belongs to which sheet."""
