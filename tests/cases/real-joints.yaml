# Flange plates, supports and member ends. Parts that a source does not size are ours.
design_method: LRFD
connections:
  - id: flange-plate-in-compression  # AISC Design Examples v16, II.B-1
    type: flange_plate
    edition: 360-22
    element: {thickness: 3/4, grade: A572-50}
    support: {shape: W14x99, part: flange, grade: A992}
    weld: {size: 3/8, length: 7}
    loads: [{axial: -161}]
  - id: flange-plate-in-tension  # the same
    type: flange_plate
    edition: 360-22
    element: {thickness: 3/4, grade: A572-50}
    support: {shape: W14x99, part: flange, grade: A992}
    weld: {size: 3/8, length: 7}
    loads: [{axial: 161}]
  - id: flange-plate-on-a-light-column
    type: flange_plate
    edition: 360-22
    element: {thickness: 3/4, grade: A572-50}
    support: {shape: W14x61, part: flange, grade: A992}
    weld: {size: 3/8, length: 7}
    loads: [{axial: 161}]
  - id: plate-across-an-hss  # the Steel Tube Institute's effective length, 9.37 in.; the weld and load are ours
    type: flange_plate
    edition: 360-22
    element: {thickness: 3/8, grade: A572-50}
    support: {shape: HSS12x8x1/2, grade: A500-C, face: narrow}
    weld: {size: 1/4, length: 6.5}
    loads: [{axial: 70}]
  - id: plate-on-a-round-hss  # v16, K.8
    type: hanger
    edition: 360-22
    element: {thickness: 1/4, grade: A572-50}
    support: {shape: HSS6.000x0.375, grade: A500-C, Fy: 50, direction: along, utilization: 0}
    weld: {size: 3/16, length: 4}
    loads: [{axial: 24}]
    facts: {flat_bar: true}
  - id: plate-on-a-thin-round-hss
    type: hanger
    edition: 360-22
    element: {thickness: 1/4, grade: A572-50}
    support: {shape: HSS6.000x0.250, grade: A500-C, Fy: 50, direction: along, utilization: 0}
    weld: {size: 3/16, length: 4}
    loads: [{axial: 24}]
    facts: {flat_bar: true}
  - id: plate-on-a-loaded-square-hss
    type: hanger
    edition: 360-22
    element: {thickness: 3/8, grade: A572-50}
    support: {shape: HSS8x8x3/8, grade: A500-C, direction: along, utilization: 0.5}
    weld: {size: 1/4, length: 8}
    loads: [{axial: 40}]
    facts: {flat_bar: true}
  - id: tab-on-an-hss  # v16, K.6
    type: single_plate
    edition: 360-22
    element: {thickness: 5/16, grade: A572-50}
    support: {shape: HSS6x6x3/8, grade: A500-C}
    weld: {size: 1/4, length: 8.5}
    loads: [{shear: 39, eccentricity: 3}]
  - id: tab-on-a-slender-wall  # v16, K.7
    type: single_plate
    edition: 360-22
    element: {thickness: 1/4, grade: A572-50}
    support: {shape: HSS6x4x1/8, grade: A500-C, face: wide}
    weld: {size: 3/16, length: 8.5}
    loads: [{shear: 30}]
  - id: tube-in-bending  # ezweld's second example
    type: member_end
    element: {shape: HSS6x4x1/2, grade: A500-C}
    support: {thickness: 1, grade: A36}
    weld: {size: 1/4}
    loads: [{moment: 240}]
  - id: tube-in-biaxial-bending  # the same
    type: member_end
    element: {shape: HSS6x4x1/2, grade: A500-C}
    support: {thickness: 1, grade: A36}
    weld: {size: 1/2}
    loads: [{moment: 240, moment_2: 120}]
  - id: ring  # ezweld's fourth example
    type: member_end
    element: {thickness: 1/2, grade: A572-50}
    support: {thickness: 1, grade: A36}
    weld: {size: 1/4, shape: circle, diameter: 12}
    loads: [{shear: 50, moment: 120}]
  - id: unsymmetric-group  # M y / I would give 4.00
    type: member_end
    element: {thickness: 1/2, grade: A572-50}
    support: {thickness: 1, grade: A36}
    weld: {size: 1/4, segments: [[0, 0, 0, 10], [0, 10, 5, 10]]}
    loads: [{moment: 100}]
  - id: strut-on-an-end-plate  # v16, K.10
    type: member_end
    element: {shape: HSS4x4x1/4, grade: A500-C}
    support: {thickness: 1/2, grade: A572-50}
    weld: {size: 5/16}
    loads: [{axial: 99.2}]
    edition: 360-22
  - id: stiffened-seat  # v16, II.A-14: 125 of 139 kips
    type: member_end
    element: {thickness: 5/8, grade: A572-50}
    support: {shape: W14x90, part: flange, grade: A992}
    weld: {size: 5/16, segments: [[-0.3125, 0, -0.3125, 15], [0.3125, 0, 0.3125, 15], [-3.3125, 15, -0.3125, 15], [0.3125, 15, 3.3125, 15]]}
    loads: [{shear: 125, eccentricity: 5.6}]
    facts: {fit_to_bear: true}
  - id: column-welded-all-round  # 49.2 in. of weld
    type: member_end
    element: {shape: W14x30, grade: A992}
    support: {thickness: 1, grade: A36}
    weld: {size: 1/4}
    loads: [{axial: 30, shear: 20, shear_2: 5, moment: 500}]
  - id: tube-with-six-forces
    type: member_end
    element: {shape: HSS10x6x3/8, grade: A500-C}
    support: {thickness: 1, grade: A36}
    weld: {size: 5/16}
    loads: [{axial: 20, shear: 15, shear_2: 8, moment: 300, moment_2: 80, torsion: 120}]
  - id: hanger-pulling-on-a-web
    type: hanger
    element: {thickness: 3/4, grade: A572-50}
    support: {shape: W14x53, part: web, grade: A992, direction: along}
    weld: {size: 5/16, length: 6}
    loads: [{axial: 110}]
    facts: {flat_bar: true}
