"""Changes the rules in memory, one small edit at a time, to find the edits that no case notices."""
