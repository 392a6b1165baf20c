"""Why a rule fired or did not, and what would change an answer."""
