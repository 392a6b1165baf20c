format: 1
project: {name: Millrace Bottling Plant Alterations, number: '2619', consultant: 'Kettle Brook Structural, PLLC'}
design_method: ASD
units: US
connections:
- id: 1/S-4
  type: hanger
  element: {thickness: 0.5, grade: A36}
  support: {shape: W18x50, part: flange, grade: A992, direction: along}
  weld: {size: 1/4, length: 6, sides: 2, electrode: E70, directional: false}
  loads:
  - {name: D + L, axial: 22}
  facts: {flat_bar: true}
  calc: {reference: p. 3, ductility_factor: 1.0, element_check: direct, D_required: 1.98}
  edition: 360-10
- id: 2/S-4
  type: bracket
  element: {thickness: 0.75, grade: A36}
  support: {shape: W10x49, part: flange, grade: A992, direction: along}
  weld: {size: 1/4, length: 12, sides: 2, electrode: E70, method: elastic}
  loads:
  - {name: D + L, shear: 26, eccentricity: 8}
  calc: {reference: p. 3, ductility_factor: 1.0, element_check: direct, support_check: eq_9_2, t_min_basis: required, D_required: 3.95,
    t_min_support: 0.188}
  edition: 360-10
- id: 3/S-4
  type: lapped_member
  element: {shape: L4x4x3/8, grade: A36}
  support: {thickness: 0.5, grade: A36}
  weld: {size: 1/4, length: 5, sides: 1, shape: parallel, spacing: 4, electrode: E70}
  loads:
  - {name: D + 0.7E, axial: 42.6}
  - {name: D + 0.6W, axial: 17.8}
  calc: {reference: p. 4, element_check: direct, support_check: direct, D_required: 2.65}
  edition: 360-10
- id: 4/S-4
  type: end_plate
  element: {shape: W16x40, part: web, grade: A992}
  support: {thickness: 0.375, grade: A36}
  weld: {size: 3/16, length: 8.125, sides: 2, electrode: E70}
  loads:
  - {name: D + L, shear: 27.5}
  calc: {reference: p. 4, element_check: eq_9_3, support_check: direct, t_min_basis: required, D_required: 1.82, t_min_element: 0.174}
  edition: 360-10
- id: 5/S-4
  type: single_plate
  element: {thickness: 7/16, grade: A36}
  support: {shape: W24x68, part: web, grade: A992}
  weld: {size: 1/8, length: 12, sides: 2, electrode: E70, method: elastic}
  loads:
  - {name: D + L, shear: 34, eccentricity: 3}
  calc: {reference: p. 5, element_check: direct, support_check: eq_9_2, t_min_basis: required, D_required: 2.75, t_min_support: 0.131}
  edition: 360-10
