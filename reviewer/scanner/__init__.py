"""Reading a calc package: pages into lines, lines into statements, statements into hits and a draft.

Private: programs import from `reviewer` alone.
"""
