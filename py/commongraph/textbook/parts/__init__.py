"""What several methods share: tables, scores, the Hungarian method and its ranking, and the words of their steps."""
