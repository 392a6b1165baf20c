"""From the values of a calc to its welded joints: which they are, and what each is made of and carries."""
