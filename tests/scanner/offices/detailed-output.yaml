format: 1
project: {name: 'Tennessee Valley Distribution Center, Building B', number: '7734', consultant: Redstone Steel Fabricators}
design_method: LRFD
units: US
connections:
- id: 31A
  type: slotted_hss
  element: {shape: HSS6x6x3/8, grade: A500-C}
  support: {thickness: 3/4, grade: A36, unbraced_length: 8, K: 0.5}
  weld: {size: 5/16, length: 12, electrode: E70}
  loads:
  - {name: Tension, axial: 196}
  - {name: Compression, axial: -168}
  calc: {reference: p. 2, element_check: direct, support_check: direct}
  edition: 360-10
- id: 31B
  type: corner_gusset
  element: {thickness: 3/4, grade: A36}
  support: {shape: W24x68, part: flange, grade: A992}
  weld: {size: 1/4, length: 30, sides: 2, electrode: E70}
  loads:
  - {name: Tension, shear: 150.57, axial: 73.07, moment: 140.29}
  - {name: Compression, shear: -129.06, axial: -62.63, moment: -120.25}
  calc: {reference: p. 3, ductility_factor: 1.25, ductility_on: average, element_check: direct, D_required: 2.12}
  edition: 360-10
- id: '44'
  type: single_plate
  element: {thickness: 1/2, grade: A36}
  support: {shape: W12x65, part: flange, grade: A992}
  weld: {size: 3/16, length: 15, sides: 2, electrode: E70}
  loads:
  - {shear: 74}
  calc: {reference: p. 4, element_check: direct, support_check: eq_9_2, capacity_rule: none, t_min_basis: required, D_required: 1.77, t_min_support: 0.084}
  edition: 360-10
- id: '52'
  type: double_angle
  element: {shape: L3-1/2x3-1/2x5/16, grade: A36}
  support: {shape: W18x50, part: web, grade: A992}
  weld: {size: 1/4, length: 11.5, sides: 2, electrode: E70, shape: C, leg: 3, method: icr}
  loads:
  - {shear: 68, eccentricity: 2.986}
  calc: {reference: p. 5, support_check: eq_9_3, t_min_basis: required, D_required: 1.43, t_min_support: 0.137}
  edition: 360-10
- id: '57'
  type: end_plate
  element: {shape: W18x35, part: web, grade: A992}
  support: {thickness: 3/8, grade: A36}
  weld: {size: 3/16, length: 11.125, sides: 2, electrode: E70}
  loads:
  - {shear: 96}
  calc: {reference: p. 6, element_check: direct, D_required: 2.23}
  edition: 360-10
