format: 1
project: {name: Eastgate Middle School Gymnasium, number: '1973'}
design_method: LRFD
units: US
connections:
- id: '2041'
  type: double_angle
  description: Sound.
  edition: 360-10
  element: {shape: L3-1/2x3-1/2x5/16, grade: A36}
  support: {shape: W18x35, part: web, grade: A992}
  weld: {size: 3/16, length: 11.5, sides: 2, electrode: E70, shape: C, leg: 3, method: icr}
  loads:
  - {shear: 84, eccentricity: 2.986}
  calc: {reference: p. 2, ductility_factor: 1.0, element_check: eq_9_2, support_check: eq_9_3, t_min_basis: required, capacity_rule: none, D_required: 1.771, t_min_element: 0.094, t_min_support: 0.169}
- id: '2210'
  type: slotted_hss
  description: Sound.
  edition: 360-10
  element: {shape: HSS6x6x3/8, grade: A500-B}
  support: {thickness: 5/8, grade: A572-50, unbraced_length: 9.5, K: 0.65}
  weld: {size: 1/4, length: 11, sides: 2, electrode: E70, spacing: 6}
  loads:
  - {name: Tension, axial: 120}
  - {name: Compression, axial: -215}
  calc: {reference: p. 3, ductility_factor: 1.0, element_check: direct, support_check: direct, capacity_rule: none, D_required: 3.510}
- id: '2211'
  type: chevron_gusset
  description: 'Planted: 1.25 multiplies the peak force, not the average; 5/16 in. is used where 1/4 in. would do.'
  edition: 360-10
  element: {thickness: 5/8, grade: A572-50}
  support: {shape: W24x68, part: flange, grade: A992}
  weld: {size: 5/16, length: 34, sides: 2, electrode: E70, method: plastic}
  loads:
  - {name: Load case 1, shear: 0.00, axial: -82.02, moment: 0.00}
  - {name: Load case 2, shear: 236.88, axial: -67.18, moment: 2807.04}
  - {name: Load case 3, shear: 212.13, axial: -53.74, moment: 2513.76}
  calc: {reference: p. 4, ductility_factor: 1.25, ductility_on: peak, element_check: direct, support_check: none, capacity_rule: none, D_required: 4.370}
- id: '3005'
  type: member_end
  description: Sound.
  edition: 360-10
  element: {shape: HSS4x4x1/4, grade: A500-B}
  support: {thickness: 3/4, grade: A572-50}
  weld: {size: 1/4, length: 4, electrode: E70, shape: box, spacing: 4, method: elastic}
  loads:
  - {shear: 1.9, axial: 2.4, moment: 96}
  calc: {reference: p. 6, ductility_factor: 1.0, element_check: direct, support_check: none, capacity_rule: none, D_required: 3.342}
- id: '3118'
  type: bracket
  description: 'Planted: undersized weld. The 1/4 in. fillet is below the 5/16 in. minimum of Table J2.4 for a 7/8 in. plate on a 0.860 in. flange.'
  edition: 360-10
  element: {thickness: 7/8, grade: A572-50}
  support: {shape: W14x109, part: flange, grade: A992}
  weld: {size: 1/4, length: 15, sides: 2, electrode: E70, method: elastic, directional: false}
  loads:
  - {shear: 55, eccentricity: 6}
  calc: {reference: p. 7, ductility_factor: 1.0, element_check: direct, support_check: none, capacity_rule: none, D_required: 3.424}
