format: 1
project: {name: 'Data Hall DH-2, Sequence 4', number: 26-0587}
design_method: LRFD
units: US
connections:
- id: GP-11B
  type: corner_gusset
  description: 'Sound.'
  element: {thickness: 0.75, grade: A572-50}
  support: {shape: W21x73, part: flange, grade: A992, direction: along, end_distance: 13}
  weld: {size: 1/4, length: 24, sides: 2, electrode: E70, method: plastic}
  loads:
  - {shear: 152.0, axial: 123.8}
  calc: {reference: p. 4, ductility_factor: 1.25, ductility_on: average, element_check: direct, support_check: none, capacity_rule: none, D_required: 2.93, weld_ratio: 0.73}
- id: GP-11C
  type: corner_gusset
  description: 'Sound.'
  element: {thickness: 0.75, grade: A572-50}
  support: {shape: W14x132, part: flange, grade: A992, direction: along}
  weld: {size: 1/4, length: 16, sides: 2, electrode: E70, method: plastic}
  loads:
  - {shear: 105.1, axial: 85.8}
  calc: {reference: p. 4, ductility_factor: 1.25, ductility_on: average, element_check: direct, support_check: none, capacity_rule: none, D_required: 3.04, weld_ratio: 0.76}
- id: GP-14
  type: chevron_gusset
  description: 'Planted: the 315.3 kip-ft of the force sheet (p. 2) is carried to the weld table as 351.3; 315.3 is typed here.'
  element: {thickness: 0.625, grade: A572-50}
  support: {shape: W27x84, part: flange, grade: A992, direction: along}
  weld: {size: 1/4, length: 44, sides: 2, electrode: E70, method: plastic}
  loads:
  - {shear: 283.4, axial: -25.7, moment: 315.3 kip-ft}
  calc: {reference: p. 4, ductility_factor: 1.25, ductility_on: average, element_check: direct, support_check: none, capacity_rule: none, D_required: 3.55, weld_ratio: 0.89}
- id: HP-3
  type: hanger
  description: 'Sound.'
  element: {thickness: 0.625, grade: A572-50}
  support: {shape: W24x84, part: flange, grade: A992, direction: along}
  weld: {size: 1/4, length: 14, sides: 2, electrode: E70, method: plastic}
  loads:
  - {axial: 148}
  whitmore:
  - {width: 0, length: 6, gap: 3, angle: 90, offset: 0}
  calc: {reference: p. 4, ductility_factor: 1.25, ductility_on: average, element_check: direct, support_check: none, capacity_rule: none, D_required: 3.16, weld_ratio: 0.79}
- id: DP-6
  type: other
  description: 'Planted: 1.25 on a shear-only plate edge; 5/16 in. is used where 1/4 in. would do.'
  element: {thickness: 0.625, grade: A572-50}
  support: {shape: W18x71, part: flange, grade: A992, direction: along}
  weld: {size: 5/16, length: 20, sides: 2, electrode: E70, method: plastic}
  loads:
  - {shear: 198}
  calc: {reference: p. 4, ductility_factor: 1.25, ductility_on: average, element_check: direct, support_check: none, capacity_rule: none, D_required: 4.45, weld_ratio: 0.89}
