"""Building models. Never imported on the way to a lemma."""
