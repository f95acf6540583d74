"""A sheet held against another copy of it: read the copy, place its figures without guessing, and report."""
