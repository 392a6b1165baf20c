# One corner of a braced frame, from the brace force to its three welds.
#   weld-reviewer review examples/braced-corner.yaml -o corner.pdf
# An HSS brace at 9 on 12 is slotted over a 5/8 in. gusset, which is welded to a W18x50 beam and a W12x65 column.
format: 1
project:
  name: Example braced frame
design_method: LRFD
edition: 360-22

connections:
  - id: Brace
    type: slotted_hss
    description: HSS brace to gusset
    element: {shape: HSS6x6x3/8, grade: A500-C}
    support: {thickness: 5/8, grade: A572-50, unbraced_length: 9, K: 0.5}
    weld: {size: 1/4, length: 12}
    loads:
      - {name: Tension, axial: 240}
      - {name: Compression, axial: -200}

  # Only the brace force is given, so the review works the forces on this edge.
  - id: Beam edge
    type: corner_gusset
    description: Gusset to beam flange
    element: {thickness: 5/8, grade: A572-50}
    support: {shape: W18x50, part: flange, grade: A992, end_distance: 13}
    weld: {size: 1/4, length: 24}
    frame: {edge: beam, angle: 9 on 12, column: W12x65, column_part: flange, alpha: 13, beta: 7}
    loads:
      - {name: Tension, brace: 240}
      - {name: Compression, brace: -200}

  # The calc gives all of the vertical force to the column and all of the horizontal to the beam, with no moments.
  - id: Column edge
    type: corner_gusset
    description: Gusset to column flange
    element: {thickness: 5/8, grade: A572-50}
    support: {shape: W12x65, part: flange, grade: A992, end_distance: 60}
    weld: {size: 5/16, length: 12}
    frame: {edge: column, angle: 9 on 12, beam: W18x50, alpha: 13, beta: 7}
    loads:
      - {name: Tension, brace: 240, shear: 144, other_edge: {shear: 192}}
      - {name: Compression, brace: -200, shear: 120, other_edge: {shear: 160}}
    calc: {reference: sheet 4, ductility_factor: 1.0}
