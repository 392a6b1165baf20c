format: 1
project: {name: Eastport Transit Maintenance Depot, number: '26117'}
design_method: LRFD
units: US
connections:
- id: VB-1
  type: slotted_hss
  element: {shape: HSS5.563x0.258, grade: A500-C}
  support: {thickness: 1/2, grade: A572-50}
  weld: {size: 3/16, length: 9, electrode: E70}
  loads:
  - {name: LC3, axial: 112}
  - {name: LC4, axial: -96}
  calc: {reference: p. 2, D_required: 2.23, element_check: direct, support_check: direct}
  edition: 360-22
- id: VB-2
  type: chevron_gusset
  element: {thickness: 3/4, grade: A572-50}
  support: {shape: W21x62, part: flange, grade: A992}
  weld: {size: 5/16, length: 36, sides: 2, electrode: E70}
  loads:
  - {name: LC3, shear: 210.0, axial: 12.0, moment: 183.75 kip-ft}
  - {name: LC4, shear: 196.0, axial: -38.0, moment: 171.50 kip-ft}
  calc: {reference: p. 3, ductility_factor: 1.25, ductility_on: peak, D_required: 4.14, element_check: direct}
  edition: 360-22
- id: BM-7
  type: end_plate
  element: {shape: W18x50, part: web, grade: A992}
  support: {thickness: 3/8, grade: A36}
  weld: {size: 1/4, length: 11.5, sides: 2, electrode: E70}
  loads:
  - {name: LC1, shear: 47.6}
  - {name: LC2, shear: 84}
  calc: {reference: p. 4, D_required: 2.62, element_check: eq_9_3, t_min_element: 0.25, t_min_basis: required}
  edition: 360-22
- id: BK-3
  type: bracket
  element: {thickness: 3/4, grade: A572-50}
  support: {shape: W14x90, part: flange, grade: A992}
  weld: {size: 3/16, length: 18, sides: 2, method: elastic, electrode: E70}
  loads:
  - {name: LC2, shear: 36, eccentricity: 10}
  calc: {reference: p. 5, D_required: 2.5, element_check: direct}
  edition: 360-22
- id: BM-12
  type: double_angle
  element: {shape: L3-1/2x3-1/2x3/8, grade: A36}
  support: {shape: W24x68, part: web, grade: A992}
  weld: {size: 1/4, length: 14.5, sides: 2, shape: C, leg: 3, method: elastic, electrode: E70}
  loads:
  - {name: LC1, shear: 53.2, eccentricity: 3.06}
  - {name: LC2, shear: 96, eccentricity: 3.06}
  calc: {reference: p. 6, D_required: 2.51, support_check: eq_9_3, t_min_support: 0.239, t_min_basis: required}
  edition: 360-22
