"""The decision lists as Prolog: their text, their export, and an engine that runs them."""
