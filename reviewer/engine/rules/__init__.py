"""Reading rules, and the facts that they may name."""
