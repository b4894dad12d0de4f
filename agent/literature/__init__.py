"""Papers and their passages: reading, searching and quoting them. Knows nothing of reviews."""
