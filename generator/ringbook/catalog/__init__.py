"""The sheets as typed, immutable data: model, loading, checks and lookup. Knows nothing of pages."""
