format: 1
project: {name: Truck Shop Mezzanine, number: "26-509"}
design_method: ASD
units: US
connections:
- id: CA-1
  type: double_angle
  element: {shape: L4x3x1/4, grade: A36, connected_leg: short}
  support: {shape: W12x26, part: web, grade: A992}
  weld: {size: "3/16", length: 5.5, sides: 2, electrode: E70, shape: C, leg: 2.5}
  loads:
  - {shear: 17.6, eccentricity: 2.405}
- id: CA-2
  type: double_angle
  element: {shape: L4x3x5/16, grade: A36, connected_leg: short}
  support: {shape: W14x30, part: web, grade: A992}
  weld: {size: "3/16", length: 8.5, sides: 2, electrode: E70, shape: C, leg: 2.5}
  loads:
  - {shear: 29.5, eccentricity: 2.537}
- id: CA-3
  type: double_angle
  element: {shape: L4x3x5/16, grade: A36, connected_leg: short}
  support: {shape: W16x36, part: web, grade: A992}
  weld: {size: "3/16", length: 11.5, sides: 2, electrode: E70, shape: C, leg: 2.5}
  loads:
  - {shear: 44.5, eccentricity: 2.621}
- id: CA-4
  type: double_angle
  element: {shape: L4x3x3/8, grade: A36, connected_leg: short}
  support: {shape: W18x46, part: web, grade: A992}
  weld: {size: "1/4", length: 11.5, sides: 2, electrode: E70, shape: C, leg: 2.5}
  loads:
  - {shear: 59, eccentricity: 2.621}
- id: CA-5
  type: double_angle
  element: {shape: L4x3x3/8, grade: A36, connected_leg: short}
  support: {shape: W21x57, part: web, grade: A992}
  weld: {size: "1/4", length: 14.5, sides: 2, electrode: E70, shape: C, leg: 2.5}
  loads:
  - {shear: 80, eccentricity: 2.679}
- id: CA-6
  type: double_angle
  element: {shape: L4x3x3/8, grade: A36, connected_leg: short}
  support: {shape: W24x76, part: web, grade: A992}
  weld: {size: "5/16", length: 17.5, sides: 2, electrode: E70, shape: C, leg: 2.5}
  loads:
  - {shear: 106, eccentricity: 2.722}
