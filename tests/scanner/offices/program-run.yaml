format: 1
project: {name: 'Cold Storage Expansion, Machine Room', number: '5517'}
design_method: LRFD
units: US
connections:
- id: '1410'
  type: slotted_hss
  description: Sound.
  element: {shape: HSS5x5x3/8, grade: A500-C}
  support: {thickness: 0.625, grade: A572-50, unbraced_length: 9, K: 0.65}
  weld: {size: 0.25, length: 10, sides: 2, spacing: 5, electrode: E70}
  loads:
  - {name: '104', axial: 128.0}
  - {name: '105', axial: -171.0}
  - {name: '108', axial: 139.0}
  calc: {reference: p. 2, ductility_factor: 1.0, element_check: direct, support_check: direct, capacity_rule: none, D_required: 3.07, weld_ratio: 0.768}
- id: '1411'
  type: chevron_gusset
  description: 'Planted: 1.25 multiplies the peak force, not the average. The weld is the minimum size either way.'
  element: {thickness: 0.625, grade: A572-50}
  support: {shape: W24x68, part: flange, grade: A992}
  weld: {size: 0.25, length: 40, sides: 2, method: plastic, electrode: E70}
  loads:
  - {name: '104', shear: -211.42, axial: -30.41, moment: -2505.3, brace: 128.0, brace_2: -171.0}
  - {name: '105', shear: 211.42, axial: -30.41, moment: 2505.3, brace: -171.0, brace_2: 128.0}
  - {name: '108', shear: -211.42, axial: -14.85, moment: -2505.3, brace: 139.0, brace_2: -160.0}
  frame: {angle: 45}
  calc: {reference: p. 3, ductility_factor: 1.25, element_check: direct, support_check: none, capacity_rule: none, ductility_on: peak, D_required: 2.91,
    weld_ratio: 0.727}
- id: '1526'
  type: single_plate
  description: Sound.
  element: {thickness: 0.375, grade: A36}
  support: {shape: W12x72, part: flange, grade: A992}
  weld: {size: 0.25, length: 15, sides: 2, electrode: E70}
  loads:
  - {name: '101', shear: 66.4}
  - {name: '104', shear: 51.8}
  - {name: '108', shear: 18.9}
  calc: {reference: p. 4, ductility_factor: 1.0, element_check: direct, support_check: none, capacity_rule: five_eighths, D_required: 0.2344 in}
- id: '1603'
  type: bracket
  description: 'Planted: undersized weld. 3/16 in. is below the 5/16 in. minimum of Table J2.4, which the run does not check here.'
  element: {thickness: 0.875, grade: A572-50}
  support: {shape: W14x82, part: flange, grade: A992}
  weld: {size: 0.1875, length: 18, sides: 2, method: icr, electrode: E70}
  loads:
  - {name: '101', shear: 74, eccentricity: 9}
  - {name: '104', shear: 58.5, eccentricity: 9}
  calc: {reference: p. 5, ductility_factor: 1.0, element_check: direct, support_check: none, capacity_rule: none, D_required: 2.38, weld_ratio: 0.794}
- id: '1688'
  type: lapped_plate
  description: Sound.
  element: {thickness: 0.5, grade: A36}
  support: {shape: W10x54, part: flange, grade: A992}
  weld: {size: 0.25, length: 14, sides: 1, shape: C, leg: 5, method: icr, electrode: E70}
  loads:
  - {name: '101', shear: 54, eccentricity: 10.958}
  calc: {reference: p. 6, ductility_factor: 1.0, element_check: eq_9_2, support_check: eq_9_2, capacity_rule: none, t_min_basis: required, D_required: 3.1,
    weld_ratio: 0.775, t_min_element: 0.165, t_min_support: 0.147}
