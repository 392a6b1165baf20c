format: 1
project: {name: Harbor Point Offices, number: "25-1177"}
design_method: ASD
units: US
connections:
- id: VB-1
  type: slotted_hss
  element: {shape: HSS4x4x1/4, grade: A500-C}
  support: {thickness: "1/2", grade: A36}
  weld: {size: "3/16", length: 6, sides: 2, electrode: E70}
  loads:
  - {name: Tens., axial: 62}
  - {name: Comp., axial: -55}
- id: VB-2
  type: slotted_hss
  element: {shape: HSS5x5x5/16, grade: A500-C}
  support: {thickness: "1/2", grade: A36}
  weld: {size: "1/4", length: 7, sides: 2, electrode: E70}
  loads:
  - {name: Tens., axial: 108}
  - {name: Comp., axial: -96}
- id: VB-3
  type: slotted_hss
  element: {shape: HSS6x6x3/8, grade: A500-C}
  support: {thickness: "5/8", grade: A36}
  weld: {size: "1/4", length: 12, sides: 2, electrode: E70}
  loads:
  - {name: Tens., axial: 152}
  - {name: Comp., axial: -141}
- id: VB-4
  type: slotted_hss
  element: {shape: HSS7x7x1/2, grade: A500-C}
  support: {thickness: "3/4", grade: A36}
  weld: {size: "5/16", length: 14, sides: 2, electrode: E70}
  loads:
  - {name: Tens., axial: 236}
  - {name: Comp., axial: -218}
- id: VB-6
  type: lapped_member
  element: {shape: L4x4x5/16, grade: A36}
  support: {thickness: "1/2", grade: A36}
  weld: {size: "1/4", length: 6, sides: 2, electrode: E70, shape: parallel, spacing: 4}
  loads:
  - {name: Tens., axial: 58}
  - {name: Comp., axial: -37}
- id: VB-7
  type: lapped_member
  element: {shape: L5x5x3/8, grade: A36}
  support: {thickness: "1/2", grade: A36}
  weld: {size: "1/4", length: 9, sides: 2, electrode: E70, shape: parallel, spacing: 5}
  loads:
  - {name: Tens., axial: 112}
  - {name: Comp., axial: -84}
- id: VB-8
  type: slotted_hss
  element: {shape: HSS6.625x0.375, grade: A500-C}
  support: {thickness: "5/8", grade: A36}
  weld: {size: "1/4", length: 10, sides: 2, electrode: E70}
  loads:
  - {name: Tens., axial: 148}
  - {name: Comp., axial: -130}
