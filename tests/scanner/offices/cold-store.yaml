format: 1
project: {name: Cold Storage Expansion, number: "8864"}
design_method: ASD
units: US
connections:
- id: g201-B
  type: corner_gusset
  description: "Planted: 1.25 multiplies the peak force, not the average; 5/16 in. is used where 1/4 in. would do."
  element: {thickness: 0.625, grade: A572-50}
  support: {shape: W21x62, part: flange, grade: A992, end_distance: 12.5}
  weld: {size: 0.3125, length: 24, sides: 2, electrode: E70, method: plastic}
  loads:
  - {name: "D+0.6W", shear: 140.0, axial: 76.0, moment: 370.0}
  - {name: "0.6D-0.6W", shear: -120.4, axial: -65.4, moment: -318.2}
  - {name: "D+0.7E", shear: 99.4, axial: 54.0, moment: 262.7}
  calc: {reference: p. 2, ductility_factor: 1.25, element_check: direct, support_check: none, capacity_rule: none, ductility_on: peak, D_required: 4.26, weld_ratio: 0.85}
  edition: "360-10"
- id: g201-C
  type: corner_gusset
  description: Sound. With no moment the peak is the average.
  element: {thickness: 0.625, grade: A572-50}
  support: {shape: W14x82, part: flange, grade: A992, end_distance: 110}
  weld: {size: 0.25, length: 16, sides: 2, electrode: E70, method: plastic}
  loads:
  - {name: "D+0.6W", shear: 68.0, axial: 51.0, moment: 0}
  - {name: "0.6D-0.6W", shear: -58.5, axial: -43.9, moment: 0}
  - {name: "D+0.7E", shear: 48.3, axial: 36.2, moment: 0}
  calc: {reference: p. 3, ductility_factor: 1.25, element_check: direct, support_check: none, capacity_rule: none, ductility_on: peak, D_required: 2.9, weld_ratio: 0.73}
  edition: "360-10"
- id: h44
  type: hanger
  description: Sound.
  element: {thickness: 0.625, grade: A572-50}
  support: {shape: W24x68, part: flange, grade: A992, direction: along, end_distance: 84}
  weld: {size: 0.25, length: 16, sides: 2, electrode: E70}
  loads:
  - {name: "D + L", axial: 96}
  whitmore:
  - {width: 3, length: 6, gap: 2.5, angle: 90, offset: 0}
  calc: {reference: p. 4, ductility_factor: 1.25, element_check: direct, support_check: none, capacity_rule: none, ductility_on: average, D_required: 2.69, weld_ratio: 0.67}
  edition: "360-10"
- id: fb12
  type: lapped_member
  description: "Planted: undersized weld. 3/16 in. is strong enough but below the 1/4 in. minimum for a 5/8 in. bar, which the sheet never checks."
  element: {thickness: 0.625, width: 5, grade: A36}
  support: {thickness: 0.75, grade: A36}
  weld: {size: 0.1875, length: 12, sides: 1, electrode: E70, shape: parallel, spacing: 5}
  loads:
  - {name: "D + S", axial: 58}
  calc: {reference: p. 5, ductility_factor: 1.0, element_check: direct, support_check: direct, capacity_rule: none, D_required: 2.6, weld_ratio: 0.87}
  edition: "360-10"
- id: bk7
  type: bracket
  description: Sound.
  element: {thickness: 0.75, grade: A572-50}
  support: {shape: W14x82, part: flange, grade: A992, end_distance: 60}
  weld: {size: 0.25, length: 15, sides: 2, electrode: E70, method: icr}
  loads:
  - {name: "D + L", shear: 56, eccentricity: 7.5}
  calc: {reference: p. 6, ductility_factor: 1.0, element_check: direct, support_check: none, capacity_rule: none, D_required: 3.26, weld_ratio: 0.82}
  edition: "360-10"
