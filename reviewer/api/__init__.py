"""One module for each thing that a user does. The fronts call these; `reviewer` exports the public ones."""
