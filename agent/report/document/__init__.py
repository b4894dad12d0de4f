"""The report in reading order, as the blocks that Markdown, HTML and Word share."""
