"""How things look. A view is built from the review's state, and prints nothing itself."""
