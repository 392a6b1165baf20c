# Forces from the brace, the Whitmore section and slotted HSS. Parts that a source does not size are ours.
design_method: LRFD
connections:
  - id: beam-edge  # Design Guide 29, Example 5.1
    type: corner_gusset
    element: {thickness: 1, grade: A572-50}
    weld: {size: 7/16, length: 31.5}
    frame: {edge: beam, angle: 42.83, eb: 10.7, ec: 7, alpha: 17.5, beta: 12}
    loads: [{brace: 840}]
  - id: column-edge  # the same
    type: corner_gusset
    element: {thickness: 1, grade: A572-50}
    weld: {size: 7/16, length: 21}
    frame: {edge: column, angle: 42.83, eb: 10.7, ec: 7, alpha: 17.5, beta: 12}
    loads: [{brace: 840}]
  - id: stated-forces-agree
    type: corner_gusset
    element: {thickness: 1, grade: A572-50}
    weld: {size: 7/16, length: 31.5}
    frame: {edge: beam, angle: 42.83, eb: 10.7, ec: 7, alpha: 17.5, beta: 12}
    loads: [{brace: 840, shear: 440, axial: 269}]
  - id: special-case-2  # its Example 5.3, as others quote it
    type: corner_gusset
    element: {thickness: 1, grade: A572-50}
    weld: {size: 7/16, length: 31.5}
    frame: {edge: beam, angle: 42.83, eb: 10.7, ec: 7, alpha: 17.5, beta: 12}
    loads: [{brace: 840, shift: 102}]
  - id: special-case-3  # Design Examples v13, II.C-3
    type: corner_gusset
    element: {thickness: 1/2, grade: A572-50}
    weld: {size: 1/4, length: 26}
    frame: {edge: beam, angle: 42.67, eb: 11.8, ec: 0, alpha: 13.5, distribution: beam_only}
    loads: [{brace: 195}]
  - id: special-case-1  # the same
    type: corner_gusset
    element: {thickness: 1/2, grade: A572-50}
    weld: {size: 1/4, length: 22}
    frame: {edge: beam, angle: 40.16, eb: 11.8, ec: 0, alpha: 12, beta: 6, distribution: corner_work_point}
    loads: [{brace: 195}]
  - id: angle-from-the-wrong-axis
    type: corner_gusset
    element: {thickness: 1, grade: A572-50}
    weld: {size: 7/16, length: 31.5}
    frame: {edge: beam, angle: 42.83, eb: 10.7, ec: 7, alpha: 17.5, beta: 12}
    loads: [{brace: 840, shear: 381, axial: 290}]
  - id: h-to-the-beam-and-v-to-the-column  # 2,590 kip-in. are missing
    type: corner_gusset
    element: {thickness: 1, grade: A572-50}
    weld: {size: 1/2, length: 31.5}
    frame: {edge: beam, angle: 42.83, eb: 10.7, ec: 7, alpha: 17.5, beta: 12}
    loads: [{brace: 840, shear: 616, other_edge: {shear: 571}}]
  - id: the-same-with-its-couples  # not the uniform force method, and in balance
    type: corner_gusset
    element: {thickness: 2, grade: A572-50}
    weld: {size: 1, length: 31.5}
    frame: {edge: beam, angle: 42.83, eb: 10.7, ec: 7, alpha: 17.5, beta: 12}
    loads: [{brace: 840, shear: 616, moment: 6590, other_edge: {shear: 571, moment: 4000}}]
  - id: parallel-forces  # in balance, with 1,950 kip-in. left on the beam
    type: corner_gusset
    element: {thickness: 1, grade: A572-50}
    weld: {size: 7/16, length: 31.5}
    frame: {edge: beam, angle: 42.83, eb: 10.7, ec: 7, alpha: 17.5, beta: 12}
    loads: [{brace: 840, shear: 354, axial: 328, other_edge: {shear: 243, axial: 262}}]
  - id: chevron  # v13, II.C-5
    type: chevron_gusset
    element: {thickness: 3/4, grade: A36}
    weld: {size: 1/4, length: 40}
    frame: {angle: 42, eb: 8.85}
    loads: [{brace: -158, brace_2: 158}]
  - id: chevron-stated-with-no-moment
    type: chevron_gusset
    element: {thickness: 3/4, grade: A36}
    weld: {size: 1/4, length: 40}
    frame: {angle: 42, eb: 8.85}
    loads: [{brace: -158, brace_2: 158, shear: 235, moment: 0}]
  - id: beam-shears-under-a-chevron  # 292 kips against 212
    type: chevron_gusset
    element: {thickness: 7/8, grade: A572-50}
    support: {shape: W16x57, part: flange, grade: A992}
    weld: {size: 9/16, length: 36}
    loads: [{shear: 640, moment: 5248}]
  - id: angles-on-a-gusset  # v13, II.C-1: shear yielding alone would fail it
    type: lapped_member
    edition: 360-10
    element: {shape: L4x3-1/2x3/8, grade: A36, connected_leg: long}
    support: {thickness: 1/2, grade: A36}
    weld: {size: 1/4, length: 8, sides: 2}
    loads: [{axial: 173}]
  - id: gusset-in-compression  # v13, II.C-5
    type: slotted_hss
    edition: 360-10
    element: {shape: HSS6x6x1/2, grade: A500-B}
    support: {thickness: 3/4, grade: A36, unbraced_length: 6.5, K: 1.2}
    weld: {size: 5/16, length: 6}
    loads: [{axial: -158}]
  - id: k-decides  # 237 kips at 0.5, and 84 at 1.2
    type: slotted_hss
    edition: 360-16
    element: {shape: HSS6x6x3/8, grade: A500-C}
    support: {thickness: 3/8, grade: A572-50, unbraced_length: 12}
    weld: {size: 1/4, length: 10}
    loads: [{axial: -150}]
  - id: slotted-tube  # v13, D.4
    type: slotted_hss
    edition: 360-10
    element: {shape: HSS6x4x3/8, grade: A500-B, slotted_face: narrow}
    support: {thickness: 1/2, grade: A572-50}
    weld: {size: 3/16, length: 16}
    loads: [{axial: 200}]
  - id: slotted-tube-to-360-22  # v16, D.4
    type: slotted_hss
    edition: 360-22
    element: {shape: HSS6x4x3/8, grade: A500-C, slotted_face: narrow}
    support: {thickness: 1/2, grade: A572-50}
    weld: {size: 3/16, length: 16}
    loads: [{axial: 200}]
  - id: slotted-pipe-to-360-22  # v16, D.5
    type: slotted_hss
    edition: 360-22
    element: {shape: HSS6.000x0.500, grade: A500-C}
    support: {thickness: 1/2, grade: A572-50}
    weld: {size: 1/4, length: 16}
    loads: [{axial: 240}]
  - id: slotted-tube-yields
    type: slotted_hss
    edition: 360-16
    element: {shape: HSS6x6x3/16, grade: A500-C}
    support: {thickness: 3/4, grade: A572-50}
    weld: {size: 3/16, length: 18}
    loads: [{axial: 290}]
  - id: thin-hanger-plate-yields
    type: hanger
    element: {thickness: 3/8, grade: A36}
    weld: {size: 3/16, length: 30}
    loads: [{axial: 240}]
    whitmore: [{width: 4, length: 4, gap: 1}]
