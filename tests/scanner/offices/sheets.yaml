format: 1
project: {name: Casco Marine Service Building, number: HR-26117, consultant: Harbor Ridge Engineering}
design_method: ASD
units: US
connections:
- id: C1
  type: slotted_hss
  element: {shape: HSS5x5x5/16, grade: A500-C}
  support: {thickness: 5/8, grade: A36}
  weld: {size: 1/4, length: 9, electrode: E70}
  loads:
  - {name: D + 0.6W, axial: 88}
  - {name: 0.6D + 0.6W, axial: -72}
  calc: {reference: p. 3, element_check: eq_9_2, support_check: eq_9_3, t_min_basis: required, D_required: 2.63, weld_ratio: 0.659, t_min_element: 0.131,
    t_min_support: 0.281}
  edition: 360-16
- id: C2
  type: corner_gusset
  element: {thickness: 5/8, grade: A36}
  support: {shape: W12x65, part: flange, grade: A992}
  weld: {size: 1/4, length: 14, sides: 2, electrode: E70}
  loads:
  - {name: D + 0.6W, shear: 54.2, axial: 41.0}
  calc: {reference: p. 5, ductility_factor: 1.25, element_check: direct, D_required: 2.3}
  edition: 360-16
- id: C3
  type: end_plate
  element: {shape: W16x31, part: web, grade: A992}
  support: {thickness: 5/16, grade: A36}
  weld: {size: 3/16, length: 11.125, sides: 2, electrode: E70}
  loads:
  - {shear: 43.5}
  calc: {reference: p. 6, element_check: eq_9_3, support_check: eq_9_2, t_min_basis: required, D_required: 2.11, weld_ratio: 0.702, t_min_element: 0.201,
    t_min_support: 0.112}
  edition: 360-16
- id: C4
  type: lapped_member
  element: {shape: L4x4x3/8, grade: A36}
  support: {thickness: 1/2, grade: A36}
  weld: {size: 1/4, length: 6, sides: 1, electrode: E70, shape: parallel, spacing: 4}
  loads:
  - {name: D + S, axial: 51}
  calc: {reference: p. 7, support_check: direct, weld_ratio: 0.935}
  edition: 360-16
- id: C5
  type: hanger
  element: {thickness: 3/4, grade: A36}
  support: {shape: W21x62, part: flange, grade: A992, direction: along}
  weld: {size: 5/16, length: 5, sides: 2, electrode: E70}
  loads:
  - {axial: 50}
  facts: {flat_bar: true}
  calc: {reference: p. 8, ductility_factor: 1.25, element_check: direct, D_required: 4.49}
  edition: 360-16
