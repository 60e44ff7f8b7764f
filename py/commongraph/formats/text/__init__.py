"""From bytes to lines and cells: what the readers of every family start from."""
