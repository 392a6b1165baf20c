format: 1
project: {name: 'Port conveyor C-4, transfer tower TT-2', number: P3308}
design_method: LRFD
units: SI
connections:
- id: N7.1
  type: slotted_hss
  description: Sound.
  element: {shape: HSS6x6x3/8, grade: A500-C}
  support: {thickness: 20, grade: A572-50}
  weld: {size: 8, length: 300, sides: 2, electrode: E70, spacing: 152}
  loads:
  - {name: Tension, axial: 940}
  - {name: Compression, axial: -940}
  calc: {reference: p. 2, ductility_factor: 1.0, element_check: direct, support_check: direct, capacity_rule: none, weld_ratio: 0.639}
- id: N7.2
  type: corner_gusset
  description: Sound.
  element: {thickness: 20, grade: A572-50}
  support: {shape: W18x50, part: flange, grade: A992, end_distance: 271.2}
  weld: {size: 6, length: 490, sides: 2, electrode: E70}
  loads:
  - {name: Tension, shear: 430.9, axial: 363.0}
  - {name: Compression, shear: 430.9, axial: -363.0}
  calc: {reference: p. 3, ductility_factor: 1.25, ductility_on: average, element_check: direct, support_check: none, capacity_rule: none, D_required: 3.724 mm, weld_ratio: 0.621}
- id: N7.3
  type: corner_gusset
  description: Sound.
  element: {thickness: 20, grade: A572-50}
  support: {shape: W12x96, part: flange, grade: A992}
  weld: {size: 8, length: 300, sides: 2, electrode: E70}
  loads:
  - {name: Tension, shear: 278.0, axial: 256.6}
  - {name: Compression, shear: 278.0, axial: -256.6}
  calc: {reference: p. 4, ductility_factor: 1.25, ductility_on: average, element_check: direct, support_check: none, capacity_rule: none, D_required: 4.018 mm, weld_ratio: 0.502}
- id: F12
  type: single_plate
  description: 'Planted: undersized weld. The 3 mm fillet is sized for concentric shear alone; it is below the 5 mm minimum and below 5/8 of the plate.'
  element: {thickness: 10, grade: A572-50}
  support: {shape: W14x90, part: flange, grade: A992}
  weld: {size: 3, length: 450, sides: 2, electrode: E70}
  loads:
  - {shear: 395, eccentricity: 75}
  calc: {reference: p. 5, ductility_factor: 1.0, element_check: direct, support_check: none, capacity_rule: none, weld_ratio: 0.954}
- id: T3
  type: lapped_member
  description: 'Planted: the 565 kN of the action table (p. 1) is carried to the sheet as 505; the weld fails at 565, which is typed here.'
  element: {thickness: 16, grade: A572-50, width: 150}
  support: {thickness: 16, grade: A572-50}
  weld: {size: 8, length: 220, sides: 1, electrode: E70, shape: parallel, spacing: 150}
  loads:
  - {axial: 565}
  calc: {reference: p. 6, ductility_factor: 1.0, element_check: direct, support_check: direct, capacity_rule: none, weld_ratio: 0.936}
