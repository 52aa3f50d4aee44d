"""First-order decision lists and their learner. Tags are opaque strings here."""
