format: 1
project: {name: Rio Puerco Water Treatment Building, number: 2026-088, consultant: 'Sandia Crest Structural, Inc.'}
design_method: LRFD
units: US
connections:
- id: G1
  type: corner_gusset
  element: {thickness: 1/2, grade: A572-50}
  support: {shape: W18x50, part: flange, grade: A992}
  weld: {size: 1/4, length: 22, sides: 2, electrode: E70}
  loads:
  - {name: LC1, shear: 82.7, axial: 56.1, moment: 71}
  - {name: LC2, shear: -65.2, axial: -44.2, moment: -56}
  calc: {reference: p. 4, ductility_factor: 1.25, ductility_on: average, element_check: direct, D_required: 1.63, weld_ratio: 0.41}
  edition: 360-22
- id: G2
  type: corner_gusset
  element: {thickness: 3/4, grade: A572-50}
  support: {shape: W21x62, part: flange, grade: A992}
  weld: {size: 1/4, length: 18, sides: 2, electrode: E70}
  loads:
  - {name: LC1, shear: 170.0, axial: 142.8, moment: 71}
  - {name: LC2, shear: -117.9, axial: -99.0, moment: -49}
  calc: {reference: p. 4, ductility_factor: 1.0, element_check: direct, D_required: 3.62, weld_ratio: 0.9}
  edition: 360-22
- id: G3
  type: chevron_gusset
  element: {thickness: 5/8, grade: A572-50}
  support: {shape: W24x68, part: flange, grade: A992}
  weld: {size: 5/16, length: 42, sides: 2, electrode: E70}
  loads:
  - {name: LC1, shear: 229.8, axial: 17.7, moment: 2723}
  - {name: LC2, shear: -229.8, axial: 17.7, moment: -2723}
  calc: {reference: p. 4, ductility_factor: 1.25, ductility_on: average, element_check: direct, D_required: 2.77, weld_ratio: 0.55}
  edition: 360-22
- id: H1
  type: lapped_member
  element: {shape: L3x3x5/16, grade: A36}
  support: {thickness: 3/8, grade: A572-50}
  weld: {size: 3/16, length: 7, sides: 1, electrode: E70, shape: parallel, spacing: 3}
  loads:
  - {axial: 44}
  calc: {reference: p. 5, element_check: eq_9_2, support_check: eq_9_2, t_min_basis: required, D_required: 2.26, weld_ratio: 0.75, t_min_element: 0.12,
    t_min_support: 0.107}
  edition: 360-22
- id: H2
  type: lapped_member
  element: {thickness: 1/2, grade: A36, width: 4}
  support: {thickness: 1/2, grade: A572-50}
  weld: {size: 3/16, length: 6, sides: 1, electrode: E70, shape: parallel, spacing: 4}
  loads:
  - {axial: 58}
  calc: {reference: p. 5, element_check: eq_9_2, support_check: eq_9_2, t_min_basis: required, D_required: 3.47, weld_ratio: 0.87, t_min_element: 0.185,
    t_min_support: 0.165}
  edition: 360-22
