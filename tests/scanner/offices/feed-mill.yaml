format: 1
project: {name: "Feed mill - surge bin & mixer platform", number: "26-083"}
design_method: ASD
units: US
connections:
- id: "1/S5"
  type: single_plate
  description: Sound.
  element: {thickness: "5/16", grade: A36}
  support: {shape: W10x45, part: flange, grade: A992}
  weld: {size: "1/4", length: 11.5, sides: 2, electrode: E70}
  loads:
  - {shear: 27.4}
  calc: {reference: p. 2, ductility_factor: 1.0, element_check: direct, support_check: none, capacity_rule: five_eighths, D_required: "0.195 in"}
- id: "2/S5"
  type: hanger
  description: "Planted: the 1.25 is silently left out although the Whitmore spread misses the ends of the weld; the 3/16 in. weld is too small with it."
  element: {thickness: "1/2", grade: A572-50}
  support: {shape: W18x50, part: flange, grade: A992, direction: along, end_distance: 72}
  weld: {size: "3/16", length: 15, sides: 2, electrode: E70}
  loads:
  - {axial: 112}
  whitmore:
  - {width: 3, length: 6, gap: 2, angle: 90, offset: 0}
  calc: {reference: p. 3, ductility_factor: 1.0, element_check: direct, support_check: none, capacity_rule: none, D_required: 2.68}
- id: "3/S5"
  type: lapped_member
  description: Sound.
  element: {shape: L4x4x3/8, grade: A36}
  support: {thickness: "1/2", grade: A36, unbraced_length: 5, K: 0.65}
  weld: {size: "1/4", length: 8, sides: 2, electrode: E70, shape: parallel, spacing: 4}
  loads:
  - {name: "D + 0.6W", axial: -71}
  - {name: "0.6D + 0.6W", axial: 84}
  calc: {reference: p. 4, ductility_factor: 1.0, element_check: direct, support_check: direct, capacity_rule: none, D_required: 2.83}
- id: "4/S5"
  type: bracket
  description: "Planted: arithmetic slip. 26 x 9 is 234 kip-in. but is written 204, so a 5/16 in. weld passes where the elastic method needs 3/8 in."
  element: {thickness: "3/4", grade: A36}
  support: {shape: W12x58, part: flange, grade: A992}
  weld: {size: "5/16", length: 12, sides: 2, electrode: E70, method: elastic, directional: false}
  loads:
  - {shear: 26, eccentricity: 9}
  calc: {reference: p. 5, ductility_factor: 1.0, element_check: direct, support_check: none, capacity_rule: none, D_required: 4.73}
- id: "5/S5"
  type: member_end
  description: Sound.
  element: {shape: HSS4x4x1/4, grade: A500-C}
  support: {thickness: "3/4", grade: A36}
  weld: {size: "3/16", length: 4, spacing: 4, shape: box, electrode: E70, method: elastic, directional: false}
  loads:
  - {shear: 1.1, axial: -3.0, moment: 46.2}
  calc: {reference: p. 6, ductility_factor: 1.0, element_check: direct, support_check: none, capacity_rule: none, D_required: 2.54}
