"""How much input is taken. Each limit is well above a real job, and is refused as soon as it is passed."""

MEGABYTE = 2**20

FILE_BYTES = 50 * MEGABYTE
UNPACKED_BYTES = 300 * MEGABYTE  # all the parts of a workbook
FILES = 5_000
CONNECTIONS = 100_000
ROWS = 300_000  # filled rows of one sheet
COLUMNS = 500
CELLS = 10_000_000  # of one workbook, counting the gaps in a row and what merged ranges cover
LIST_ITEMS = 1_000  # load cases, segments or readings of one connection
NESTING = 20
ALIASED_VALUES = 2_000_000  # values that YAML aliases repeat, in all
TEXT_CHARACTERS = 2_000
ID_CHARACTERS = 200
QUANTITY_CHARACTERS = 60
