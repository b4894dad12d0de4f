"""Amending a study in its own log: what changed, and which answers that touches."""
