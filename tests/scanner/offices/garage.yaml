format: 1
project: {name: Riverside Transit Garage, number: '26117', consultant: Basalt Point Engineers}
design_method: ASD
units: US
connections:
- id: GB-1
  type: corner_gusset
  element: {thickness: 1/2, grade: A572-50}
  support: {shape: W18x50, part: flange, grade: A992}
  weld: {size: 1/4, length: 22, sides: 2, electrode: E70}
  loads:
  - {name: D + 0.6W, shear: 78, axial: 46.5, moment: 0}
  - {name: D + 0.7E, shear: 91, axial: 54.2, moment: 0}
  calc: {reference: p. 3, ductility_factor: 1.25, ductility_on: average, element_check: direct, D_required: 2.74, weld_ratio: 0.69}
  edition: 360-16
- id: CV-2
  type: chevron_gusset
  element: {thickness: 3/4, grade: A572-50}
  support: {shape: W24x76, part: flange, grade: A992}
  weld: {size: 1/4, length: 38, sides: 2, electrode: E70}
  loads:
  - {name: D + 0.7E, shear: 153, axial: 12, moment: 152.4 kip-ft}
  calc: {reference: p. 4, ductility_factor: 1.25, ductility_on: average, element_check: direct, D_required: 3.02, weld_ratio: 0.75}
  edition: 360-16
- id: BK-3
  type: bracket
  element: {thickness: 3/4, grade: A572-50}
  support: {shape: W14x90, part: flange, grade: A992, direction: along}
  weld: {size: 1/4, length: 12, sides: 2, electrode: E70, method: elastic, directional: false}
  loads:
  - {shear: 24, eccentricity: 8}
  calc: {reference: p. 5, element_check: direct, D_required: 4.44}
  edition: 360-16
- id: EP-4
  type: end_plate
  element: {shape: W18x35, part: web, grade: A992}
  support: {thickness: 5/16, grade: A36}
  weld: {size: 3/16, length: 11.125, sides: 2, electrode: E70}
  loads:
  - {shear: 38}
  calc: {reference: p. 6, element_check: eq_9_3, t_min_basis: required, D_required: 1.84, t_min_element: 0.175}
  edition: 360-16
- id: ST-5
  type: single_plate
  element: {thickness: 5/16, grade: A572-50}
  support: {shape: HSS8x8x3/8, part: wall, grade: A500-C}
  weld: {size: 1/4, length: 9, sides: 2, electrode: E70, method: elastic}
  loads:
  - {shear: 19.5, eccentricity: 3}
  calc: {reference: p. 7, capacity_rule: five_eighths, element_check: direct, support_check: eq_9_2, t_min_basis: required, D_required: 2.61,
    t_min_support: 0.13}
  edition: 360-16
