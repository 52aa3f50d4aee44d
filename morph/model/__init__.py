"""Model directories: data files and a manifest."""
