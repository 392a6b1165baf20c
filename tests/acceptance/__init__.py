"""The cases and how they are judged, for the tests and for `python -m tests.mutation`."""
