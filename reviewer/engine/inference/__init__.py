"""Running the rules on connections, and calling the checks."""
