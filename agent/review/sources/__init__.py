"""A review's use of the literature: taking sources in, consulting them, and checking quotations."""
