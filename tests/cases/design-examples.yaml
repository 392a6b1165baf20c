# Joints from the AISC Design Examples, v16, with what each example's calc does. Parts that it does not size are ours.
design_method: LRFD
edition: 360-22
connections:
  - id: web-plate  # II.B-1
    type: single_plate
    element: {thickness: 3/8, grade: A572-50}
    support: {shape: W14x99, part: flange, grade: A992}
    weld: {size: 1/4, length: 9}
    loads: [{shear: 42}]
    calc: {ductility_factor: 1.0, element_check: direct, support_check: direct, capacity_rule: none, weld_ratio: 0.42}
  - id: flange-plate-by-asd  # II.B-1
    design_method: ASD
    type: other
    element: {thickness: 3/4, grade: A572-50}
    support: {shape: W14x99, part: flange, grade: A992, direction: across}
    weld: {size: 3/8, length: 7}
    loads: [{axial: -108}]
    facts: {flat_bar: true, distortion: false}
    calc: {ductility_factor: 1.0, element_check: direct, D_required: 5.54}
  - id: top-plate-to-beam  # II.B-2
    type: lapped_member
    element: {thickness: 1, width: 6, grade: A572-50}
    support: {shape: W18x50, part: flange, grade: A992}
    weld: {size: 5/16, length: 8.94, spacing: 6, end_weld: 6}
    loads: [{axial: 168}]
    calc: {element_check: eq_9_2, support_check: eq_9_2, t_min_basis: provided, t_min_element: 0.238, t_min_support: 0.238}
  - id: bottom-plate-to-beam  # II.B-2
    type: lapped_member
    element: {thickness: 3/4, width: 8.75, grade: A572-50}
    support: {shape: W18x50, part: flange, grade: A992}
    weld: {size: 5/16, length: 12.5, spacing: 7.5}
    loads: [{axial: -168}]
    calc: {element_check: direct, support_check: direct, weld_ratio: 0.97}
  - id: outstanding-legs  # II.A-2A
    type: double_angle
    element: {shape: L4x3-1/2x3/8, grade: A572-50}
    support: {shape: W14x90, part: flange, grade: A992}
    weld: {size: 5/16, shape: line, length: 23.5, end_return: 5/8}
    loads: [{shear: 226}]
    calc: {element_check: direct, support_check: eq_9_2, t_min_basis: provided, t_min_support: 0.238, weld_ratio: 0.71}
  - id: c-group-by-the-elastic-method  # II.A-27
    type: lapped_plate
    element: {thickness: 3/4, grade: A572-50}
    support: {thickness: 3/4, grade: A992}
    weld: {size: 3/8, shape: C, length: 10, leg: 5, method: elastic}
    loads: [{shear: 47.2, eccentricity: 8.75}]
    calc: {weld_ratio: 1.00}
