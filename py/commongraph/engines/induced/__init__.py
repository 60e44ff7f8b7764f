"""Induced."""
