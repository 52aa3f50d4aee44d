"""The JSON API and the browser workbench."""
