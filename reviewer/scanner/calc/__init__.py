"""A calc as a program with its run printed: its values, its outline, its symbols and its sums."""
