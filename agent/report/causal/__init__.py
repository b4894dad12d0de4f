"""The causal diagram: what a review has confirmed, as a picture.

State ─▶ from_review ─▶ diagram ─▶ layout ─▶ shapes ─▶ svg ─▶ png
"""
