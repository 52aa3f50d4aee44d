"""MULTEXT-East morphosyntactic descriptions, and what they mean in Universal Dependencies."""
