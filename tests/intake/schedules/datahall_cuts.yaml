format: 1
project: {name: Data Hall B, number: "70342"}
design_method: LRFD
units: US
connections:
- id: G1-BM
  type: corner_gusset
  edition: "360-22"
  element: {thickness: 0.625, grade: A572-50}
  support: {shape: W18x55, part: flange, grade: A992, end_distance: 12}
  weld: {size: 0.25, length: 22, sides: 2, electrode: E70}
  loads:
  - {name: "1.2D+L+W", shear: 128.474, axial: 74.274, moment: "9.535 kip-ft"}
  - {name: "1.2D+L-W", shear: -119.194, axial: -68.909, moment: "-8.846 kip-ft"}
  - {name: "0.9D+E", shear: 100.365, axial: 58.023, moment: "7.449 kip-ft"}
- id: G1-COL
  type: corner_gusset
  edition: "360-22"
  element: {thickness: 0.625, grade: A572-50}
  support: {shape: W14x74, part: flange, grade: A992, end_distance: 72}
  weld: {size: 0.25, length: 15, sides: 2, electrode: E70}
  loads:
  - {name: "1.2D+L+W", shear: 81.869, axial: 56.601, moment: "0.0 kip-ft"}
  - {name: "1.2D+L-W", shear: -75.955, axial: -52.512, moment: "0.0 kip-ft"}
  - {name: "0.9D+E", shear: 63.957, axial: 44.217, moment: "0.0 kip-ft"}
- id: G2-BM
  type: corner_gusset
  edition: "360-22"
  element: {thickness: 0.75, grade: A572-50}
  support: {shape: W21x73, part: flange, grade: A992, end_distance: 15}
  weld: {size: 0.3125, length: 28, sides: 2, electrode: E70}
  loads:
  - {name: "1.2D+L+W", shear: 217.799, axial: 133.325, moment: "22.798 kip-ft"}
  - {name: "1.2D+L-W", shear: -202.067, axial: -123.695, moment: "-21.151 kip-ft"}
  - {name: "0.9D+E", shear: 170.147, axial: 104.155, moment: "17.81 kip-ft"}
- id: G2-COL
  type: corner_gusset
  edition: "360-22"
  element: {thickness: 0.75, grade: A572-50}
  support: {shape: W14x109, part: flange, grade: A992, end_distance: 72}
  weld: {size: 0.3125, length: 18, sides: 2, electrode: E70}
  loads:
  - {name: "1.2D+L+W", shear: 142.444, axial: 94.28, moment: "0.0 kip-ft"}
  - {name: "1.2D+L-W", shear: -132.155, axial: -87.469, moment: "0.0 kip-ft"}
  - {name: "0.9D+E", shear: 111.279, axial: 73.652, moment: "0.0 kip-ft"}
- id: G3
  type: chevron_gusset
  edition: "360-22"
  element: {thickness: 0.625, grade: A572-50}
  support: {shape: W24x76, part: flange, grade: A992, end_distance: 180}
  weld: {size: 0.25, length: 44, sides: 2, electrode: E70}
  loads:
  - {name: "1.2D+L+W", shear: 255.887, axial: -14.182, moment: "254.855 kip-ft"}
  - {name: "1.2D+L-W", shear: -237.404, axial: -14.182, moment: "-236.447 kip-ft"}
  - {name: "0.9D+E", shear: 199.902, axial: -7.868, moment: "199.096 kip-ft"}
- id: G4
  type: chevron_gusset
  edition: "360-22"
  element: {thickness: 0.5, grade: A572-50}
  support: {shape: W18x46, part: flange, grade: A992, end_distance: 150}
  weld: {size: 0.25, length: 30, sides: 2, electrode: E70}
  loads:
  - {name: "1.2D+L+W", shear: 177.64, axial: -9.117, moment: "134.009 kip-ft"}
  - {name: "1.2D+L-W", shear: -164.808, axial: -9.117, moment: "-124.329 kip-ft"}
  - {name: "0.9D+E", shear: 138.774, axial: -5.058, moment: "104.689 kip-ft"}
