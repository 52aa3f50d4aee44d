"""Measuring decision lists and taggers, and reporting the results."""
