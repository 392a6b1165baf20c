"""Working a calc's own method again."""
