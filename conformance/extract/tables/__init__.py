"""Tables become rows, with roles for their columns. Nothing here knows a fact."""
