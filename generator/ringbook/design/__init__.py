"""A sheet's design clauses applied to a part."""
