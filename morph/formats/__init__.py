"""Readers and writers. They know only words and sentences."""
