"""The site as a tree of Markdown pages and files. Knows Material's theme blocks, but does not import MkDocs."""
