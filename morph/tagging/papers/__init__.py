"""The published taggers, behind one interface. They know nothing of any language or tagset."""
