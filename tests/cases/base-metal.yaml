# Which base metal check applies.
design_method: LRFD
connections:
  - id: webinar-slotted-hss  # the gusset is ours
    type: slotted_hss
    element: {shape: HSS6x6x3/16, grade: A500-B}
    support: {thickness: 1/2, grade: A36}
    weld: {size: 1/4, length: 6}
    loads: [{axial: 100}]
  - id: webinar-double-angle  # the weld group's dimensions are ours
    type: double_angle
    element: {thickness: 3/8, grade: A36}
    support: {shape: W16x57, part: web, grade: A992}
    weld: {size: 3/16, length: 9, leg: 2.5}
    loads: [{shear: 45, eccentricity: 2.55}]
  - id: webinar-tabs-on-column-web
    type: single_plate
    element: {thickness: 1/2, grade: A572-50}
    support: {shape: W14x53, part: web, grade: A992, opposite: {size: 5/16, shear: 35}}
    weld: {size: 5/16, length: 12}
    loads: [{shear: 35}]
  - id: design-example-angles-on-tee-stem  # AISC Design Examples v16, II.C-2, joint L1
    type: lapped_member
    element: {thickness: 5/16, grade: A572-50}
    support: {thickness: 0.430, grade: A992}
    weld: {size: 3/16, length: 6.5, sides: 2}
    loads: [{axial: 104}]
  - id: thin-gusset-between-angles
    type: lapped_member
    element: {thickness: 1/2, grade: A36}
    support: {thickness: 1/4, grade: A36}
    weld: {size: 5/16, length: 6, sides: 2}
    loads: [{axial: 120}]
  - id: bracket-plate-with-e80
    type: bracket
    element: {thickness: 3/4, grade: A572-50}
    weld: {size: 5/16, length: 12, electrode: E80}
    loads: [{shear: 70, eccentricity: 6}]
  - id: unequal-welds-back-to-back
    type: single_plate
    element: {thickness: 3/8, grade: A36}
    support: {thickness: 0.3, grade: A992, opposite: {size: 3/8, shear: 50}}
    weld: {size: 1/4, length: 9}
    loads: [{shear: 30}]
