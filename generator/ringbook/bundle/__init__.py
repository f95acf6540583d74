"""The offline bundle: parts lists, the archive and its manifest."""
