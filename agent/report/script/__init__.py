"""The analysis script, in R or Python: a study's settings above a body that never varies."""
