"""From text to lemmas and tags: the public object, streams and parallel jobs."""
