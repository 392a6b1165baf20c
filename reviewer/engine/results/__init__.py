"""What the rules made of a connection, as the review that is reported."""
