format: 1
project: {name: Concentrator Upgrade - Flotation Building, number: '5127'}
design_method: LRFD
units: SI
connections:
- id: FB-1
  type: lapped_member
  description: Sound.
  element: {thickness: 16, grade: A572-50, Fy: 345, Fu: 450, width: 120}
  support: {thickness: 12, grade: A572-50, Fy: 345, Fu: 450}
  weld: {size: 8, length: 200, sides: 1, electrode: E70, shape: parallel, spacing: 120}
  loads:
  - {axial: 395}
  calc: {reference: p. 2, ductility_factor: 1.0, element_check: direct, support_check: direct, capacity_rule: none, weld_ratio: 0.8}
- id: VG-2
  type: chevron_gusset
  description: 'Planted: the 1.25 is silently left out where it governs.'
  element: {thickness: 20, grade: A572-50, Fy: 345, Fu: 450}
  support: {shape: W24x84, part: flange, grade: A992, thickness: 19.6}
  weld: {size: 8, length: 850, sides: 2, electrode: E70, method: plastic}
  loads:
  - {shear: 1310, axial: 140, moment: 400.9}
  calc: {reference: p. 3, ductility_factor: 1.0, element_check: direct, support_check: none, capacity_rule: none, D_required: 6.68 mm, weld_ratio: 0.84}
- id: BR-3
  type: bracket
  description: Sound.
  element: {thickness: 20, grade: A572-50, Fy: 345, Fu: 450}
  support: {shape: W10x60, part: flange, grade: A992, thickness: 17.3}
  weld: {size: 8, length: 380, sides: 2, electrode: E70, method: plastic}
  loads:
  - {shear: 290, eccentricity: 250}
  calc: {reference: p. 4, ductility_factor: 1.0, element_check: direct, support_check: none, capacity_rule: none, D_required: 4.82 mm, weld_ratio: 0.6}
- id: FP-4
  type: single_plate
  description: Sound.
  element: {thickness: 10, grade: A572-50, Fy: 345, Fu: 450}
  support: {shape: W14x90, part: flange, grade: A992, thickness: 18}
  weld: {size: 8, length: 380, sides: 2, electrode: E70}
  loads:
  - {shear: 265}
  calc: {reference: p. 5, ductility_factor: 1.0, element_check: direct, support_check: none, capacity_rule: five_eighths, D_required: 6.25 mm}
- id: HG-5
  type: hanger
  description: 'Planted: the 486 kN of the load table (p. 1) is carried to the sheet as 468; 486 is typed here, and the weld still passes.'
  element: {thickness: 20, grade: A572-50, Fy: 345, Fu: 450}
  support: {shape: W21x62, part: flange, grade: A992, thickness: 15.6, direction: along}
  weld: {size: 8, length: 160, sides: 2, electrode: E70}
  loads:
  - {axial: 486}
  facts: {flat_bar: true}
  calc: {reference: p. 6, ductility_factor: 1.0, element_check: direct, support_check: none, capacity_rule: none, weld_ratio: 0.79}
