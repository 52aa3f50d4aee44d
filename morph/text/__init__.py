"""Running text: spelling variants, tokens and sentences."""
