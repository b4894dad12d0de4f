"""Co-authors' comments: what they are asked about, what they said, and the lead's responses."""
