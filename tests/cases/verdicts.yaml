# Joints that must not be accepted in silence, and sound calcs that must not be accused.
design_method: LRFD
connections:
  - id: tabs-overload-a-thin-web  # 121 kips against 160
    type: single_plate
    element: {thickness: 3/8, grade: A572-50}
    support: {shape: W14x22, part: web, grade: A992, opposite: {size: 1/4, shear: 80}}
    weld: {size: 1/4, length: 9}
    loads: [{shear: 80}]
  - id: calc-rightly-rejects-that-web
    type: single_plate
    element: {thickness: 3/8, grade: A572-50}
    support: {shape: W14x22, part: web, grade: A992, opposite: {size: 1/4, shear: 80}}
    weld: {size: 1/4, length: 9}
    loads: [{shear: 80}]
    calc: {support_check: eq_9_3, t_min_basis: required, t_min_support: 0.304}
  - id: thin-plate-on-engaged-length  # 9.77 in. are engaged
    type: hanger
    element: {thickness: 3/8, grade: A36}
    weld: {size: 3/16, length: 30}
    loads: [{axial: 240}]
    whitmore: [{width: 4, length: 4, gap: 1}]
    facts: {use_effective_length: true}
  - id: gusset-ruptures-along-the-welds
    type: lapped_member
    element: {thickness: 1/2, width: 8, grade: A572-50}
    support: {thickness: 1/4, grade: A36}
    weld: {size: 1/4, length: 10, spacing: 8, sides: 2}
    loads: [{axial: 150}]
  - id: a-small-moment-does-not-cure-it  # 180 kips against 130.5
    type: lapped_plate
    element: {thickness: 1/2, grade: A36}
    support: {thickness: 1/4, grade: A36}
    weld: {size: 1/4, sides: 2, segments: [[0, 0, 0, 10], [6, 0, 6, 10]]}
    loads: [{axial: 180, moment: 10}]
  - id: side-welds-taken-as-transverse  # 0.93 across the lines, and 1.40 along them
    type: lapped_plate
    element: {thickness: 3/4, width: 6, grade: A572-50}
    support: {shape: W18x50, part: flange, grade: A992}
    weld: {size: 5/16, length: 10}
    loads: [{axial: 195}]
  - id: chevron-with-its-moment-left-out  # 0.94 with none, and 1.38 with V d/2
    type: chevron_gusset
    element: {thickness: 3/4, grade: A572-50}
    support: {shape: W24x94, part: flange, grade: A992}
    weld: {size: 1/4, length: 40}
    loads: [{shear: 420}]
  - id: hanger-off-center  # 0.94 with no moment, and 1.50 with it
    type: hanger
    element: {thickness: 3/4, grade: A572-50}
    weld: {size: 1/4, length: 16}
    loads: [{axial: 200}]
    whitmore: [{width: 6, length: 12, gap: 2, offset: 4}]
  - id: bracket-with-no-eccentricity
    type: bracket
    element: {thickness: 1/2, grade: A572-50}
    weld: {size: 1/4, length: 9}
    loads: [{shear: 90}]
  - id: bracket-stated-concentric
    type: bracket
    element: {thickness: 1/2, grade: A572-50}
    weld: {size: 1/4, length: 9}
    loads: [{shear: 90, eccentricity: 0}]
  - id: small-tab-weld-with-no-eccentricity
    type: single_plate
    element: {thickness: 1/2, grade: A572-50}
    weld: {size: 3/16, length: 12}
    loads: [{shear: 95}]
    facts: {capacity_weld: false}
  - id: direction-decides
    type: hanger
    element: {thickness: 3/4, grade: A572-50}
    support: {shape: W14x43, part: flange, grade: A992}
    weld: {size: 3/8, length: 7}
    loads: [{axial: 170}]
    facts: {flat_bar: true}
  - id: plate-across-the-flange
    type: hanger
    element: {thickness: 3/4, grade: A572-50}
    support: {shape: W14x43, part: flange, grade: A992, direction: across}
    weld: {size: 3/8, length: 7}
    loads: [{axial: 170}]
    facts: {flat_bar: true}
  - id: plate-along-the-flange
    type: hanger
    element: {thickness: 3/4, grade: A572-50}
    support: {shape: W14x43, part: flange, grade: A992, direction: along}
    weld: {size: 3/8, length: 7}
    loads: [{axial: 170}]
    facts: {flat_bar: true}
  - id: direction-does-not-matter
    type: hanger
    element: {thickness: 3/4, grade: A572-50}
    support: {shape: W14x43, part: flange, grade: A992}
    weld: {size: 3/8, length: 7}
    loads: [{axial: 40}]
    facts: {flat_bar: true}
  - id: gusset-near-the-beams-end  # crippling is 1.22 there
    type: corner_gusset
    element: {thickness: 5/8, grade: A572-50}
    support: {shape: W24x55, part: flange, grade: A992}
    weld: {size: 5/16, length: 20}
    loads: [{shear: 110, axial: -250}]
  - id: bar-on-one-transverse-weld
    type: lapped_plate
    element: {thickness: 1/2, width: 8, grade: A36}
    support: {thickness: 1/2, grade: A36}
    weld: {size: 5/16, length: 8, shape: line}
    loads: [{axial: 60}]
  - id: short-lap
    type: lapped_member
    element: {thickness: 1, width: 2, grade: A36}
    support: {thickness: 1, grade: A36}
    weld: {size: 1/2, length: 2.5, end_weld: 2}
    loads: [{axial: 60}]
  - id: six-foot-bracket
    type: bracket
    element: {thickness: 3/4, grade: A572-50}
    weld: {size: 1/4, length: 72}
    loads: [{shear: 540, eccentricity: 30}]
  - id: no-directional-increase  # a sound calc
    type: corner_gusset
    element: {thickness: 1/2, grade: A572-50}
    weld: {size: 1/4, length: 22}
    loads: [{shear: 120, axial: 90}]
    calc: {ductility_factor: 1.25, D_required: 3.06}
  - id: factor-applied-and-passes
    type: brace_plate
    element: {thickness: 1/2, grade: A572-50}
    weld: {size: 1/4, length: 14}
    loads: [{shear: 45, axial: 45}]
    calc: {ductility_factor: 1.25, D_required: 1.57}
  - id: hanger-barely-in-compression  # 1 kip of it
    type: hanger
    element: {thickness: 1, grade: A572-50}
    support: {shape: W24x55, part: flange, grade: A992, end_distance: 10}
    weld: {size: 5/16, length: 18}
    loads: [{axial: 120, moment: 545}]
  - id: made-up-number  # no pair of slips may explain it
    type: chevron_gusset
    element: {thickness: 3/4, grade: A572-50}
    weld: {size: 5/16, length: 54}
    loads: [{shear: 420, axial: 30, moment: 5100}]
    calc: {ductility_factor: 1.25, ductility_on: average, D_required: 3.2}
  - id: outstanding-legs-on-a-column  # AISC Design Examples v16, II.A-2A
    type: double_angle
    edition: 360-22
    element: {shape: L4x3-1/2x3/8, grade: A572-50}
    support: {shape: W14x90, part: flange, grade: A992}
    weld: {size: 5/16, length: 23.5, shape: line}
    loads: [{shear: 226, eccentricity: 4}]
  - id: outstanding-legs-on-a-thin-wall
    type: double_angle
    edition: 360-22
    element: {shape: L4x3-1/2x3/8, grade: A572-50}
    support: {shape: HSS14x14x5/16, grade: A500-C}
    weld: {size: 5/16, length: 23.5, shape: line}
    loads: [{shear: 226, eccentricity: 4}]
