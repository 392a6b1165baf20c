format: 1
project: {name: LNG Jetty Pipe Rack, number: "3306"}
design_method: LRFD
units: SI
connections:
- id: PS-01
  type: bracket
  element: {thickness: 16, grade: A572-50}
  support: {shape: W10x49, part: flange, grade: A992, direction: along}
  weld: {size: 8, length: 250, sides: 2, electrode: E70}
  loads:
  - {shear: 95.5, eccentricity: 150}
- id: PS-02
  type: bracket
  element: {thickness: 20, grade: A572-50}
  support: {shape: W12x65, part: flange, grade: A992, direction: along}
  weld: {size: 8, length: 350, sides: 2, electrode: E70}
  loads:
  - {shear: 182, eccentricity: 175}
- id: PS-03
  type: bracket
  element: {thickness: 12, grade: A572-50}
  support: {shape: W8x31, part: flange, grade: A992, direction: along}
  weld: {size: 6, length: 200, sides: 2, electrode: E70}
  loads:
  - {shear: 48.5, eccentricity: 120}
- id: PS-04
  type: single_plate
  element: {thickness: 10, grade: A572-50}
  support: {shape: W10x49, part: flange, grade: A992, direction: along}
  weld: {size: 8, length: 230, sides: 2, electrode: E70}
  loads:
  - {shear: 140, eccentricity: 65}
- id: PS-05
  type: single_plate
  element: {thickness: 10, grade: A572-50}
  support: {shape: W12x65, part: flange, grade: A992, direction: along}
  weld: {size: 8, length: 305, sides: 2, electrode: E70}
  loads:
  - {shear: 212.5, axial: 35, eccentricity: 65}
- id: PS-06
  type: hanger
  element: {thickness: 12, grade: A572-50}
  support: {shape: W16x40, part: flange, grade: A992, direction: along}
  weld: {size: 6, length: 150, sides: 2, electrode: E70}
  loads:
  - {axial: 225}
  facts: {flat_bar: true}
- id: PS-07
  type: hanger
  element: {thickness: 20, grade: A572-50}
  support: {shape: W21x62, part: flange, grade: A992, direction: along}
  weld: {size: 8, length: 200, sides: 2, electrode: E70}
  loads:
  - {axial: 540}
  facts: {flat_bar: true}
