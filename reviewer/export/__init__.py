"""A job into an input file, and the templates and schema of one."""
