# What the other files of this folder build on. Each of their entries is a case:
#
#   joint   one of those below, one of rules/examples/findings.yaml, or a finding's id for its wrong example
#   given   fields to change, by dotted name. null takes one away, and `loads` may name one of those below
#   vary    fields, or `joint`, each with a list of values or the name of one. Every combination is a test
#
# Its other keys are expectations, from tests/acceptance/expectations.py. `severity` is that of the finding
# whose example the joint is. Work each one out from docs/methods.md or a publication, never from a review.
joints:
  # Two 1/4 fillets carry 2 × 1.392 × 4 × 12 = 133.6 kips along their length, and 200.4 across it.
  edge:
    type: hanger
    design_method: LRFD
    element: {thickness: 1/2, grade: A572-50}
    weld: {size: 1/4, length: 12}
    loads: [{shear: 20}]
  lap:
    type: lapped_plate
    design_method: LRFD
    element: {thickness: 1/2, grade: A572-50}
    support: {thickness: 1/2, grade: A572-50}
    weld: {size: 1/4, length: 12, spacing: 4}
    loads: [{shear: 20}]
  # The spread engages 4 + 2 × 8 tan 30° = 13.24 in. of the 18.
  spread:
    type: hanger
    design_method: LRFD
    element: {thickness: 3/4, grade: A572-50}
    weld: {size: 1/4, length: 18}
    loads: [{axial: 200}]
    whitmore: [{width: 4, length: 6, gap: 2, angle: 90}]
    facts: {capacity_weld: false, distortion: false}
  # One line under 6 × 150 / 12² = 6.25 kips per inch needs D = 4.49, so Eq. 9-2 asks 0.24 in. of A36.
  bent_lap:
    type: lapped_plate
    design_method: LRFD
    element: {thickness: 1, grade: A36}
    support: {thickness: 1, grade: A36}
    weld: {size: 5/16, length: 12, shape: line, method: elastic}
    loads: [{moment: 150}]
  # A stout plate and weld on a slight web, which yields at 146 kips and cripples at 108 over all 12 in.
  stub:
    type: bracket
    design_method: LRFD
    element: {thickness: 1 1/4, grade: A572-50}
    support: {shape: W12x14, part: flange, grade: A992}
    weld: {size: 5/8, length: 12, method: elliptical}
    loads: [{shear: 10, moment: 200}]
  legs:
    type: double_angle
    design_method: LRFD
    element: {thickness: 3/8, grade: A36}
    support: {shape: W14x90, part: flange, grade: A992}
    weld: {size: 1/4, length: 12, shape: line}
    loads: [{shear: 20}]
  # 20 in. of weld, with section moduli of 36 and 29.3 in.²
  post:
    type: member_end
    design_method: LRFD
    element: {shape: HSS6x4x1/4, grade: A500-C}
    support: {thickness: 1, grade: A36}
    weld: {size: 1/4}
    loads: [{axial: 100}]
  lug:
    type: member_end
    design_method: LRFD
    element: {thickness: 1, grade: A572-50}
    weld: {size: 5/16}
    loads: [{shear: 24}]
  # The wall carries 33.3 kips on its wide face and 43.2 on its narrow one, and 18.4 on the wide one at U = 1.
  on_hss:
    type: hanger
    design_method: LRFD
    element: {thickness: 1/2, grade: A572-50}
    support: {shape: HSS12x6x3/8, grade: A500-C, direction: along, face: wide, utilization: 0}
    weld: {size: 5/16, length: 8}
    loads: [{axial: 10}]
    facts: {flat_bar: true}
  # The web's yield line carries 24.8 kips.
  on_web:
    type: hanger
    design_method: LRFD
    element: {thickness: 1/2, grade: A572-50}
    support: {shape: W14x53, part: web, grade: A992, direction: along}
    weld: {size: 5/16, length: 8}
    loads: [{axial: 10}]
    facts: {flat_bar: true}
  oblong_brace:
    type: slotted_hss
    design_method: LRFD
    element: {shape: HSS8x4x1/2, grade: A500-C, slotted_face: narrow}
    support: {thickness: 3/4, grade: A572-50}
    weld: {size: 1/2, length: 10}
    loads: [{axial: 50}]

loads:
  shear: {shear: 20}
  axial: {axial: 20}
  compression: {axial: -20}
  shear_axial: {shear: 12, axial: 16}
  shear_bending: {shear: 20, moment: 40}
  axial_bending: {axial: 20, moment: 40}
  shear_axial_bending: {shear: 12, axial: 16, moment: 40}

lists:
  plate_edges: [corner_gusset, chevron_gusset, brace_plate, hanger, bracket, single_plate, end_plate, other]
  gussets: [corner_gusset, chevron_gusset, brace_plate]
  one_member: [brace_plate, hanger, bracket, single_plate, other]
  laps_at_edge: [lapped_member, lapped_plate, double_angle]
  sized_welds: [fillet, pjp]
  with_axial: [axial, shear_axial, axial_bending, shear_axial_bending]
  axial_without_moment: [axial, shear_axial]
