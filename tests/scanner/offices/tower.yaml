format: 1
project: {name: 'Riverside Outpatient Clinic, east tower', number: A26.031}
design_method: LRFD
units: US
connections:
- id: CX-301
  type: flange_plate
  description: Sound.
  edition: 360-22
  element: {thickness: 1, grade: A572-50, width: 8}
  support: {shape: W14x132, part: flange, grade: A992, direction: across}
  weld: {size: 7/16, length: 8, sides: 2, electrode: E70}
  loads:
  - {name: U2, axial: 146.18}
  - {name: U4, axial: 202.36}
  - {name: U6, axial: -111.27}
  calc: {reference: p. 2, ductility_factor: 1.0, element_check: direct, support_check: none, capacity_rule: none, weld_ratio: 0.87}
- id: CX-302
  type: single_plate
  description: Sound.
  edition: 360-22
  element: {thickness: 1/2, grade: A572-50}
  support: {shape: W14x132, part: flange, grade: A992}
  weld: {size: 5/16, length: 15, sides: 2, electrode: E70}
  loads:
  - {name: U1, shear: 66.4, eccentricity: 3}
  - {name: U2, shear: 103.7, eccentricity: 3}
  - {name: U4, shear: 88.2, eccentricity: 3}
  calc: {reference: p. 3, ductility_factor: 1.0, element_check: direct, support_check: none, capacity_rule: five_eighths, D_required: 0.312 in}
- id: CX-415a
  type: lapped_member
  description: 'Planted: the two-face equation (6.19; Eq. 9-7 of the 16th edition) for angles that are each welded on one face. It doubles the thickness asked of them; they still pass.'
  edition: 360-22
  element: {shape: L4x4x1/2, grade: A36}
  support: {thickness: 1/2, grade: A572-50}
  weld: {size: 5/16, length: 9, sides: 2, electrode: E70, shape: parallel, spacing: 4}
  loads:
  - {name: U4, axial: 196}
  - {name: U5, axial: 171.5}
  - {name: U6, axial: 212}
  calc: {reference: p. 4, ductility_factor: 1.0, element_check: eq_9_3, support_check: eq_9_3, t_min_basis: required, capacity_rule: none, D_required: 4.231, weld_ratio: 0.85, t_min_element: 0.451, t_min_support: 0.403}
- id: CX-415b
  type: corner_gusset
  description: 'Planted: the 1.25 is silently left out where it governs; the 3/16 in. weld is too small with it.'
  edition: 360-22
  element: {thickness: 1/2, grade: A572-50}
  support: {shape: W16x50, part: flange, grade: A992, end_distance: 10}
  weld: {size: 3/16, length: 16, sides: 2, electrode: E70}
  loads:
  - {name: U4, shear: 112.40, axial: 87.24}
  - {name: U5, shear: 98.35, axial: 76.34}
  - {name: U6, shear: 121.57, axial: 94.36}
  calc: {reference: p. 5, ductility_factor: 1.0, element_check: direct, support_check: none, capacity_rule: none, weld_ratio: 0.93}
- id: CX-520
  type: end_plate
  description: Sound.
  edition: 360-22
  element: {shape: W18x35, part: web, grade: A992}
  support: {thickness: 3/8, grade: A36}
  weld: {size: 3/16, length: 11.5, sides: 2, electrode: E70}
  loads:
  - {name: U1, shear: 49.3}
  - {name: U2, shear: 78.6}
  calc: {reference: p. 6, ductility_factor: 1.0, element_check: direct, support_check: direct, capacity_rule: none, weld_ratio: 0.82}
