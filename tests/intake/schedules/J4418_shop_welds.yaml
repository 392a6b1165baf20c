format: 1
project: {name: Water Plant Chemical Bldg, number: "4418"}
design_method: LRFD
units: US
connections:
- id: p1041
  type: single_plate
  element: {thickness: "3/8", grade: A36}
  support: {shape: W18x40, part: web, grade: A992}
  weld: {size: "1/4", length: 12, sides: 2, electrode: E70}
  loads:
  - {shear: 38}
- id: p1042
  type: single_plate
  element: {thickness: "5/16", grade: A36}
  support: {shape: W12x53, part: flange, grade: A992}
  weld: {size: "1/4", length: 9, sides: 2, electrode: E70}
  loads:
  - {shear: 27.5}
- id: p1107
  type: bracket
  element: {thickness: "3/4", grade: A572-50}
  support: {shape: W12x53, part: flange, grade: A992}
  weld: {size: "5/16", length: 14, sides: 2, electrode: E70}
  loads:
  - {shear: 61, eccentricity: 7}
- id: p1108
  type: bracket
  element: {thickness: "1/2", grade: A572-50}
  support: {shape: W10x45, part: flange, grade: A992}
  weld: {size: "1/4", length: 10, sides: 2, electrode: E70}
  loads:
  - {shear: 24, eccentricity: 5.5}
- id: p1150
  type: hanger
  element: {thickness: "1/2", grade: A36}
  support: {shape: W16x45, part: flange, grade: A992, direction: along}
  weld: {size: "1/4", length: 6, sides: 2, electrode: E70}
  loads:
  - {axial: 52}
  facts: {flat_bar: true}
- id: p1151
  type: hanger
  element: {thickness: "3/4", grade: A572-50}
  support: {shape: W21x68, part: flange, grade: A992, direction: along}
  weld: {size: "3/16", length: 8, sides: 2, electrode: E70}
  loads:
  - {axial: 88}
  facts: {flat_bar: true}
- id: p1203
  type: end_plate
  element: {shape: W14x26, part: web, grade: A992}
  support: {thickness: "3/8", grade: A36}
  weld: {size: "3/16", length: 8.5, sides: 2, electrode: E70}
  loads:
  - {shear: 44}
- id: p1204
  type: end_plate
  element: {shape: W18x35, part: web, grade: A992}
  support: {thickness: "3/8", grade: A36}
  weld: {size: "1/4", length: 11.5, sides: 2, electrode: E70}
  loads:
  - {shear: 79}
