"""What may be said on a card, and what a choice does. Nothing here words or draws a card."""
