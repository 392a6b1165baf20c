format: 1
project: {name: 'Northgate Cold Storage, Dock Expansion', number: '7735', consultant: 'Susquehanna Iron Works, Inc.'}
design_method: LRFD
units: US
connections:
- id: C-101
  type: single_plate
  element: {thickness: 3/8, grade: A572-50}
  support: {shape: W24x68, part: web, grade: A992}
  weld: {size: 1/4, length: 15, sides: 2, electrode: E70, method: elastic}
  loads:
  - {name: LC1, shear: 26.6, eccentricity: 3}
  - {name: LC2, shear: 61.2, eccentricity: 3}
  calc: {reference: p. 2, capacity_rule: five_eighths, element_check: direct, support_check: eq_9_2, t_min_basis: required, D_required: 2.29,
    t_min_support: 0.109}
  edition: 360-22
- id: C-102
  type: double_angle
  element: {shape: L3-1/2x3-1/2x5/16, grade: A36}
  support: {shape: W14x22, part: web, grade: A992}
  weld: {size: 3/16, length: 8.5, sides: 2, electrode: E70, shape: C, leg: 3, method: elastic}
  loads:
  - {name: LC2, shear: 44, eccentricity: 2.88}
  calc: {reference: p. 3, element_check: direct, support_check: eq_9_2, t_min_basis: required, D_required: 2.05, t_min_support: 0.098}
  edition: 360-22
- id: C-205
  type: corner_gusset
  element: {thickness: 5/8, grade: A572-50}
  support: {shape: W24x76, part: flange, grade: A992}
  weld: {size: 1/4, length: 26, sides: 2, electrode: E70}
  loads:
  - {name: LC4, shear: 148.0, axial: 74.0, moment: 410.0}
  - {name: LC5, shear: -162.0, axial: -81.0, moment: -449.0}
  - {name: LC6, shear: 151.0, axial: 75.5, moment: 418.0}
  calc: {reference: p. 4, ductility_factor: 1.25, ductility_on: peak, element_check: direct, D_required: 2.98}
  edition: 360-22
- id: C-206
  type: slotted_hss
  element: {shape: HSS5x5x3/8, grade: A500-C}
  support: {thickness: 1/2, grade: A572-50}
  weld: {size: 1/4, length: 9, sides: 2, electrode: E70}
  loads:
  - {name: LC4, axial: 128}
  - {name: LC5, axial: -104}
  calc: {reference: p. 5, element_check: direct, support_check: eq_9_3, t_min_basis: required, D_required: 2.55, t_min_support: 0.243}
  edition: 360-22
- id: C-310
  type: hanger
  element: {thickness: 5/8, grade: A36}
  support: {shape: W21x62, part: flange, grade: A992, direction: along, end_distance: 96}
  weld: {size: 3/16, length: 6, sides: 2, electrode: E70}
  loads:
  - {name: LC1, axial: 33.6}
  - {name: LC2, axial: 41.6}
  facts: {flat_bar: true}
  calc: {reference: p. 6, ductility_factor: 1.0, element_check: direct, D_required: 1.66}
  edition: 360-22
