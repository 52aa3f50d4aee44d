"""Tagging by cross-linguistic majority vote (Aepli, von Waldenfels and Samardžić 2014)."""
