format: 1
project: {name: Lakeview Outpatient Clinic, number: C26-440}
design_method: LRFD
units: US
connections:
- id: MC-204F
  type: flange_plate
  description: Sound.
  element: {thickness: 0.875, grade: A572-50}
  support: {shape: W14x90, part: flange, grade: A992, end_distance: 96}
  weld: {size: "5/16", length: 8, sides: 2, electrode: E70}
  loads:
  - {name: LC2, axial: 90.28}
  - {name: LC5, axial: 123.97}
  - {name: LC6, axial: -75.02}
  calc: {reference: p. 2, ductility_factor: 1.0, element_check: direct, support_check: none, capacity_rule: none, weld_ratio: 0.74}
  edition: "360-22"
- id: MC-204W
  type: single_plate
  description: Sound.
  element: {thickness: 0.375, grade: A572-50}
  support: {shape: W14x90, part: flange, grade: A992}
  weld: {size: "1/4", length: 12, sides: 2, electrode: E70}
  loads:
  - {name: LC2, shear: 58.4}
  - {name: LC5, shear: 49.7}
  - {name: LC6, shear: 21.3}
  calc: {reference: p. 3, ductility_factor: 1.0, element_check: direct, support_check: direct, capacity_rule: five_eighths, D_required: "0.234 in", weld_ratio: 0.44}
  edition: "360-22"
- id: CV-31B
  type: slotted_hss
  description: "Planted: undersized weld. The ratio of 1.04 is shown as OK because the run allows 1.05."
  element: {shape: HSS6x6x3/8, grade: A500-C}
  support: {thickness: 0.625, grade: A572-50, unbraced_length: 9, K: 1.2}
  weld: {size: "1/4", length: 10, sides: 2, electrode: E70, spacing: 6}
  loads:
  - {name: LC1, axial: -38.0}
  - {name: LC8, axial: 231.0}
  - {name: LC9, axial: -226.0}
  calc: {reference: p. 4, ductility_factor: 1.0, element_check: direct, support_check: direct, capacity_rule: none, weld_ratio: 1.04}
  edition: "360-22"
- id: CV-31G
  type: chevron_gusset
  description: "Planted: the 1.25 is silently left out where it governs; the 1/4 in. weld is too small with it."
  element: {thickness: 0.625, grade: A572-50}
  support: {shape: W24x84, part: flange, grade: A992, end_distance: 168}
  weld: {size: "1/4", length: 38, sides: 2, electrode: E70, method: plastic}
  loads:
  - {name: LC1, shear: 0.0, axial: -53.74, moment: "0.0 kip-ft"}
  - {name: LC8, shear: -314.66, axial: 12.02, moment: "-315.97 kip-ft"}
  - {name: LC9, shear: 299.81, axial: -19.8, moment: "301.06 kip-ft"}
  calc: {reference: p. 5, ductility_factor: 1.0, element_check: direct, support_check: none, capacity_rule: none, weld_ratio: 0.9}
  edition: "360-22"
- id: DA-117
  type: double_angle
  description: Sound.
  element: {shape: L4x3-1/2x5/16, grade: A36, connected_leg: short}
  support: {shape: W21x44, part: web, grade: A992}
  weld: {size: "3/16", length: 14.5, sides: 2, electrode: E70, shape: C, leg: 3, method: icr}
  loads:
  - {name: LC1, shear: 71.4, eccentricity: 3.061}
  - {name: LC2, shear: 118, eccentricity: 3.061}
  calc: {reference: p. 6, ductility_factor: 1.0, element_check: eq_9_2, support_check: eq_9_3, capacity_rule: none, t_min_basis: required, D_required: 2.06, weld_ratio: 0.69, t_min_element: 0.109, t_min_support: 0.196}
  edition: "360-22"
