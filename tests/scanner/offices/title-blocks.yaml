format: 1
project: {name: Caliche Flats Distribution Center, number: '5527', consultant: 'Pecos Basin Structural, PLLC'}
design_method: LRFD
units: US
connections:
- id: VB-21
  type: chevron_gusset
  element: {thickness: 3/4, grade: A572-50}
  support: {shape: W27x94, part: flange, grade: A992}
  weld: {size: 5/16, length: 54, sides: 2, electrode: E70}
  loads:
  - {name: LC3, shear: 263.0, axial: -25.5, moment: 3537.9}
  - {name: LC5, shear: 265.9, axial: -9.9, moment: 3576.0}
  - {name: LC2, shear: 0.0, axial: -59.4, moment: 0.0}
  calc: {reference: p. 2, ductility_factor: 1.25, ductility_on: average, element_check: direct, D_required: 2.39}
  edition: 360-16
- id: HG-04
  type: hanger
  element: {thickness: 1/2, grade: A36, width: 6}
  support: {shape: W18x50, part: flange, grade: A992, direction: along}
  weld: {size: 1/4, length: 6, sides: 2, electrode: E70}
  loads:
  - {axial: 52}
  facts: {flat_bar: true}
  calc: {reference: p. 3, ductility_factor: 1.0, element_check: direct, D_required: 2.08}
  edition: 360-16
- id: BK-07
  type: bracket
  element: {thickness: 5/8, grade: A36}
  support: {shape: W14x90, part: flange, grade: A992, direction: along}
  weld: {size: 3/16, length: 16, sides: 2, electrode: E70, method: elastic}
  loads:
  - {shear: 44, eccentricity: 8}
  calc: {reference: p. 4, element_check: direct, support_check: eq_9_2, t_min_basis: required, D_required: 3.12, t_min_support: 0.148}
  edition: 360-16
- id: DA-12
  type: double_angle
  element: {shape: L4x3-1/2x3/8, grade: A36, connected_leg: short}
  support: {shape: W21x62, part: web, grade: A992}
  weld: {size: 1/4, length: 14.5, sides: 2, electrode: E70, shape: C, leg: 3, method: elastic}
  loads:
  - {shear: 46, eccentricity: 3.06}
  calc: {reference: p. 5, element_check: eq_9_2, support_check: eq_9_3, t_min_basis: required, D_required: 1.2, t_min_element: 0.064,
    t_min_support: 0.115}
  edition: 360-16
- id: TD-03
  type: lapped_member
  element: {shape: L4x4x3/8, grade: A36}
  support: {thickness: 1/2, grade: A36}
  weld: {size: 1/4, length: 6, sides: 1, electrode: E70, shape: parallel, spacing: 4}
  loads:
  - {axial: 74.6}
  calc: {reference: p. 6, D_required: 2.85}
  edition: 360-16
