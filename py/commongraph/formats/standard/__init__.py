"""Formats with a grammar of their own, such as GraphML, DOT and JSON."""
