"""A picture of the pairs that are open, cleared or stuck. It is not a causal diagram."""
