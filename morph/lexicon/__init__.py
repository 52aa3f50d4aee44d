"""The readable sources of the shipped model, and their expansion into paradigms."""
