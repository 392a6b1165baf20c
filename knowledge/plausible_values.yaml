# The least and greatest magnitude that an input may have, in kip and inch. Outside them a slip of units is far
# likelier than the value, and the input is refused. They are this tool's own judgment, not limits of any code.
# Zero is governed by the field itself. A field takes the range of its kind of quantity, unless it declares its own.
kinds:
  size: [0.05, 8]
  length: [0, 480]
  force: [0, 20000]
  moment: [0, 1000000]
  stress: [20, 150]
  sixteenths: [0.001, 64]
  ratio: [0.0001, 20]
fillet_under: 2  # a fillet "of 2" or "of 5" is a count of sixteenths
thickness_tolerance: 0.005  # between a stated thickness and a shape's, which is listed to three figures
face_tolerance: 0.125  # between a flange plate's weld and its face, which is detailed to an eighth
