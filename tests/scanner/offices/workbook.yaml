format: 1
project: {name: Saguaro Ridge Medical Office Building, number: OCD-26-118, consultant: Ocotillo Connection Design LLC}
design_method: LRFD
units: US
connections:
- id: CV-1
  type: chevron_gusset
  element: {thickness: 0.5, grade: A572-50}
  support: {shape: W18x50, part: flange, grade: A992}
  weld: {size: 4/16, length: 44, sides: 2, electrode: E70}
  loads:
  - {name: LC3 Wind, shear: 162.6, axial: -14.1, moment: 1464.0}
  - {name: LC5 Seismic, shear: 135.8, axial: -11.3, moment: 1222.0}
  - {name: LC2 Gravity, shear: 0.0, axial: -33.9, moment: 0.0}
  calc: {reference: p. 3, ductility_factor: 1.25, ductility_on: average, element_check: direct, D_required: 1.68}
  edition: 360-22
- id: CV-2
  type: chevron_gusset
  element: {thickness: 0.75, grade: A572-50}
  support: {shape: W24x76, part: flange, grade: A992}
  weld: {size: 4/16, length: 46, sides: 2, electrode: E70}
  loads:
  - {name: LC3 Wind, shear: 286.4, axial: -17.7, moment: 3422.0}
  - {name: LC5 Seismic, shear: 224.9, axial: -15.6, moment: 2687.0}
  - {name: LC2 Gravity, shear: 0.0, axial: -45.3, moment: 0.0}
  calc: {reference: p. 4, ductility_factor: 1.25, ductility_on: average, element_check: direct, D_required: 2.79}
  edition: 360-22
- id: BR-1
  type: slotted_hss
  element: {shape: HSS6.625x0.280, grade: A500-C}
  support: {thickness: 0.5, grade: A572-50, unbraced_length: 7, K: 0.65}
  weld: {size: 1/4, length: 10, sides: 2, electrode: E70}
  loads:
  - {name: Tension, axial: 105}
  - {name: Compression, axial: -125}
  calc: {reference: p. 5, element_check: eq_9_2, support_check: eq_9_3, t_min_basis: required, D_required: 2.24, t_min_element: 0.112,
    t_min_support: 0.214}
  edition: 360-22
- id: EP-4
  type: end_plate
  element: {shape: W14x22, part: web, grade: A992}
  support: {thickness: 0.375, grade: A572-50}
  weld: {size: 1/4, length: 8, sides: 2, electrode: E70}
  loads:
  - {shear: 58}
  calc: {reference: p. 6, element_check: eq_9_2, support_check: direct, t_min_basis: required, D_required: 2.6, t_min_element: 0.124}
  edition: 360-22
- id: HG-2
  type: hanger
  element: {thickness: 0.5, grade: A572-50}
  support: {shape: W21x44, part: flange, grade: A992, direction: along}
  weld: {size: 1/4, length: 16, sides: 2, electrode: E70}
  loads:
  - {name: 1.2D + 1.6L, axial: 72}
  whitmore:
  - {width: 3, length: 3, gap: 3, angle: 90}
  calc: {reference: p. 7, ductility_factor: 1.25, element_check: direct, D_required: 1.35}
  edition: 360-22
