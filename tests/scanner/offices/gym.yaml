format: 1
project: {name: 'Northgate Middle School, Gymnasium and Commons', number: 25-771}
design_method: ASD
units: US
connections:
- id: M118 I
  type: single_plate
  description: Sound.
  element: {thickness: 0.375, grade: A36}
  support: {shape: W10x60, part: flange, grade: A992}
  weld: {size: 1/4, length: 15, sides: 2, electrode: E70}
  loads:
  - {name: LC 3, shear: 44.5}
  calc: {reference: p. 2, ductility_factor: 1.0, element_check: direct, support_check: none, capacity_rule: five_eighths, D_required: 0.234 in}
- id: M204 J
  type: double_angle
  description: Sound.
  element: {shape: L4x4x3/8, grade: A36}
  support: {shape: W18x50, part: web, grade: A992}
  weld: {size: 1/4, length: 11.5, sides: 2, electrode: E70, shape: C, leg: 3.5, method: icr}
  loads:
  - {name: LC 4, shear: 72, eccentricity: 3.34}
  calc: {reference: p. 3, ductility_factor: 1.0, element_check: eq_9_2, support_check: eq_9_3, capacity_rule: none, t_min_basis: required, D_required: 2.2,
    weld_ratio: 0.55, t_min_element: 0.117, t_min_support: 0.21}
- id: VB6-T
  type: slotted_hss
  description: Sound.
  element: {shape: HSS6x6x3/8, grade: A500-C}
  support: {thickness: 0.625, grade: A572-50}
  weld: {size: 5/16, length: 10, sides: 2, electrode: E70, spacing: 6}
  loads:
  - {name: LC 9, axial: 158}
  - {name: LC 6, axial: -141}
  calc: {reference: p. 4, ductility_factor: 1.0, element_check: direct, support_check: direct, capacity_rule: none, weld_ratio: 0.85}
- id: VB6-C
  type: corner_gusset
  description: 'Planted: the 1.25 is silently left out; the 1/4 in. weld is too small with it.'
  element: {thickness: 0.625, grade: A572-50}
  support: {shape: W12x72, part: flange, grade: A992, end_distance: 60}
  weld: {size: 1/4, length: 13, sides: 2, electrode: E70}
  loads:
  - {name: LC 9, shear: 86.4, axial: 52.3, moment: 0}
  - {name: LC 6, shear: -77.1, axial: -46.67, moment: 0}
  calc: {reference: p. 5, ductility_factor: 1.0, element_check: direct, support_check: none, capacity_rule: none, weld_ratio: 0.88}
- id: M331 I
  type: flange_plate
  description: 'Planted: undersized weld; a ratio of 1.04 is passed because the unity limit is set to 1.05.'
  element: {thickness: 0.75, grade: A572-50}
  support: {shape: W14x109, part: flange, grade: A992, direction: across}
  weld: {size: 1/4, length: 7, sides: 2, electrode: E70}
  loads:
  - {name: LC 5, axial: 81.33}
  calc: {reference: p. 6, ductility_factor: 1.0, element_check: direct, support_check: none, capacity_rule: none, weld_ratio: 1.04}
