format: 1
project: {name: Prairie Foods Packaging Addition, number: 26-0418, consultant: 'Tallgrass Structural Group, LLC'}
design_method: LRFD
units: US
connections:
- id: GC-1
  type: corner_gusset
  element: {thickness: 5/8, grade: A572-50}
  support: {shape: W21x62, part: flange, grade: A992}
  weld: {size: 1/4, length: 24, sides: 2, electrode: E70}
  loads:
  - {name: Tension, shear: 99.1, axial: 66.7, moment: 207.0}
  - {name: Compression, shear: -75.0, axial: -50.4, moment: -157.0}
  calc: {reference: p. 2, ductility_factor: 1.25, ductility_on: average, element_check: direct, D_required: 1.77}
  edition: 360-16
- id: CV-2
  type: chevron_gusset
  element: {thickness: 3/4, grade: A572-50}
  support: {shape: W24x76, part: flange, grade: A992}
  weld: {size: 1/4, length: 38, sides: 2, electrode: E70}
  loads:
  - {name: Wind, shear: 311.1, axial: 28.3, moment: 3718.0}
  calc: {reference: p. 3, ductility_factor: 1.0, element_check: direct, D_required: 3.63}
  edition: 360-16
- id: HG-3
  type: hanger
  element: {thickness: 1/2, grade: A572-50}
  support: {shape: W18x50, part: flange, grade: A992, direction: along}
  weld: {size: 1/4, length: 6, sides: 2, electrode: E70}
  loads:
  - {name: 1.2D+1.6L, axial: 55.2}
  facts: {flat_bar: true}
  calc: {reference: p. 3, ductility_factor: 1.0, element_check: direct, D_required: 2.2}
  edition: 360-16
- id: BK-4
  type: bracket
  element: {thickness: 1/2, grade: A572-50}
  support: {shape: W14x90, part: flange, grade: A992, direction: along}
  weld: {size: 5/16, length: 14, sides: 2, electrode: E70, method: elastic, directional: false}
  loads:
  - {shear: 38, eccentricity: 8}
  calc: {reference: p. 4, ductility_factor: 1.0, element_check: eq_9_3, support_check: eq_9_2, t_min_basis: required, D_required: 3.48, t_min_element: 0.332,
    t_min_support: 0.166}
  edition: 360-16
- id: DA-5
  type: double_angle
  element: {shape: L4x3-1/2x1/2, grade: A36, connected_leg: short}
  support: {shape: W18x35, part: web, grade: A992}
  weld: {size: 1/4, length: 8.5, sides: 2, electrode: E70, shape: C, leg: 3, method: icr}
  loads:
  - {shear: 132, eccentricity: 2.88}
  calc: {reference: p. 4, support_check: eq_9_2, t_min_basis: required, D_required: 3.59, t_min_support: 0.171}
  edition: 360-16
