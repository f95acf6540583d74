"""Plots, scale drawings and DXF, made from the catalog. Knows nothing of pages."""
