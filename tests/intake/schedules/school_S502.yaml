format: 1
project: {name: Eastgate Middle School Addition, number: "2611.02"}
design_method: LRFD
units: US
connections:
- id: SP2
  type: single_plate
  element: {thickness: 0.25, grade: A572-50}
  support: {shape: W10x33, part: flange, grade: A992}
  weld: {size: 0.1875, length: 6, sides: 2, electrode: E70}
  loads:
  - {shear: 16, eccentricity: 3}
- id: SP3
  type: single_plate
  element: {thickness: 0.3125, grade: A572-50}
  support: {shape: W10x49, part: flange, grade: A992}
  weld: {size: 0.25, length: 9, sides: 2, electrode: E70}
  loads:
  - {shear: 34, eccentricity: 3}
- id: SP4
  type: single_plate
  element: {thickness: 0.375, grade: A572-50}
  support: {shape: W24x55, part: web, grade: A992}
  weld: {size: 0.25, length: 12, sides: 2, electrode: E70}
  loads:
  - {shear: 55, eccentricity: 3}
- id: SP5
  type: single_plate
  element: {thickness: 0.375, grade: A572-50}
  support: {shape: W12x65, part: flange, grade: A992}
  weld: {size: 0.25, length: 15, sides: 2, electrode: E70}
  loads:
  - {shear: 72, eccentricity: 3}
- id: SP5A
  type: single_plate
  element: {thickness: 0.5, grade: A572-50}
  support: {shape: W12x65, part: flange, grade: A992}
  weld: {size: 0.3125, length: 15, sides: 2, electrode: E70}
  loads:
  - {shear: 68, eccentricity: 3, axial: 40}
  - {shear: 68, eccentricity: 3, axial: -40}
- id: SP6
  type: single_plate
  element: {thickness: 0.375, grade: A572-50}
  support: {shape: W30x99, part: web, grade: A992}
  weld: {size: 0.25, length: 18, sides: 2, electrode: E70}
  loads:
  - {shear: 88, eccentricity: 3}
- id: SP7
  type: single_plate
  element: {thickness: 0.5, grade: A572-50}
  support: {shape: W14x82, part: flange, grade: A992}
  weld: {size: 0.25, length: 21, sides: 2, electrode: E70}
  loads:
  - {shear: 104, eccentricity: 3}
- id: SP8
  type: single_plate
  element: {thickness: 0.5, grade: A572-50}
  support: {shape: W14x90, part: flange, grade: A992}
  weld: {size: 0.3125, length: 24, sides: 2, electrode: E70}
  loads:
  - {shear: 122, eccentricity: 3}
