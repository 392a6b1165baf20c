format: 1
project: {name: Seed mill cleaner tower, number: 26-088}
design_method: ASD
units: US
connections:
- id: 1/S4
  type: lapped_member
  description: Sound.
  element: {shape: L4x4x3/8, grade: A36}
  support: {thickness: 1/2, grade: A572-50}
  weld: {size: 1/4, length: 9, sides: 2, shape: parallel, spacing: 4, electrode: E70}
  loads:
  - {axial: 104}
  calc: {reference: p. 2, ductility_factor: 1.0, element_check: direct, support_check: direct, capacity_rule: none, D_required: 3.11}
- id: 2/S4
  type: corner_gusset
  description: 'Planted: the 1.25 is silently left out on a corner gusset; the 3/16 in. weld is too small with it.'
  element: {thickness: 1/2, grade: A572-50}
  support: {shape: W16x40, part: flange, grade: A992, end_distance: 9}
  weld: {size: 3/16, length: 16, sides: 2, electrode: E70}
  loads:
  - {shear: 83.2, axial: 62.4}
  calc: {reference: p. 3, ductility_factor: 1.0, element_check: direct, support_check: none, capacity_rule: none, D_required: 2.84}
- id: 3/S4
  type: single_plate
  description: Sound.
  element: {thickness: 5/16, grade: A36}
  support: {shape: W10x45, part: flange, grade: A992}
  weld: {size: 1/4, length: 12, sides: 2, electrode: E70}
  loads:
  - {shear: 31}
  calc: {reference: p. 4, ductility_factor: 1.0, element_check: direct, support_check: none, capacity_rule: five_eighths, D_required: 0.195 in}
- id: 4/S4
  type: hanger
  description: Sound.
  element: {thickness: 1/2, grade: A36}
  support: {shape: W18x35, part: flange, grade: A992, direction: along}
  weld: {size: 1/4, length: 4, sides: 2, electrode: E70}
  loads:
  - {axial: 24}
  facts: {flat_bar: true}
  calc: {reference: p. 5, ductility_factor: 1.0, element_check: direct, support_check: none, capacity_rule: none, D_required: 2.16}
- id: 5/S4
  type: member_end
  description: 'Planted: arithmetic slip. 118/33.3 is 3.54 kip/in. but is written 2.54, so an undersized 1/4 in. weld passes.'
  element: {shape: HSS5x5x3/8, grade: A500-C}
  support: {thickness: 1, grade: A36}
  weld: {size: 1/4, length: 5, shape: box, spacing: 5, method: elastic, directional: false, electrode: E70}
  loads:
  - {axial: 6.0, shear: 4.0, moment: 118}
  calc: {reference: p. 6, ductility_factor: 1.0, element_check: direct, support_check: none, capacity_rule: none, D_required: 3.07}
