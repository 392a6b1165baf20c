# Joints that make the rules fire which no acceptance case or finding's example reaches.
design_method: LRFD
connections:
  - type: bracket
    element: &plate {thickness: 3/4, grade: A572-50}
    weld: {kind: pjp, size: 1/4, length: 12, method: elastic}
    loads: [{shear: 30, eccentricity: 4}]
  - type: hanger
    edition: 360-22
    element: {shape: HSS6x6x3/8, grade: A500-C}
    weld: {size: 5/16, length: 20, sides: 1}
    loads: [{axial: 80}]
  - {type: hanger, facts: {load_pattern: axial, distortion: true}}
  - {type: other, facts: {load_pattern: shear_axial_bending}}
  - {type: other, weld: {length: 12}, loads: [{axial: 40, moment: 200}]}
  - type: hanger
    weld: {length: 18}
    loads: [{axial: 100}]
    facts: {whitmore_engages_interface: false, use_effective_length: true}
  - {type: hanger, weld: {length: 12}, loads: [{axial: 0}]}
  - {scanned: {confirmed: false}, loads: [{shear: 40}]}
  - {type: slotted_hss}
  - type: lapped_plate
    element: *plate
    support: *plate
    weld: {size: 1/4, length: 10, spacing: 6, method: plastic}
    loads: [{shear: 40, axial: 20}]
  - type: lapped_member
    element: {shape: L4x4x3/8, grade: A36}
    support: *plate
    weld: {size: 1/4, length: 8, end_weld: 4}
    loads: [{axial: 60}, {axial: -40}]
  - type: chevron_gusset
    element: *plate
    support: {shape: W24x76, part: flange, grade: A992, end_distance: 8}
    weld: {size: 5/16, length: 16, method: elliptical}
    loads: [{shear: 60, axial: 20, moment: 400}]
  - {type: chevron_gusset, design_method: null, element: *plate, weld: {size: 1/4, length: 30}, loads: [{shear: 100}]}
  - type: lapped_member
    element: {shape: L4x4x3/8, grade: A36}
    support: *plate
    weld: {size: 1/4, length: 2}
    loads: [{axial: 20}]
  - type: hanger
    element: *plate
    weld: {size: 3/16, length: 30}
    loads: [{axial: 240, moment: 60}]
    whitmore: [{width: 4, length: 4, gap: 1}]
    facts: {use_effective_length: true}
  - {type: hanger, facts: {seismic: scbf_out_of_plane}}
  - type: hanger
    element: {thickness: 1, width: 24, grade: A572-50}
    support: {shape: W12x26, part: flange, grade: A992}
    weld: {size: 1/2, length: 24}
    loads: [{axial: 250}]
    whitmore: [{width: 3, length: 6, gap: 1}]
    facts: {use_effective_length: true}
  - type: lapped_member
    element: {thickness: 3/4, width: 8, grade: A572-50}
    support: {shape: W12x26, part: flange, grade: A992}
    weld: {size: 5/16, segments: [[0, 0, 0, 2], [6.5, 0, 6.5, 14]]}
    loads: [{axial: 110}]
  - type: single_plate
    element: *plate
    support: {shape: W12x19, part: web, grade: A992, opposite: {size: 5/16}}
    weld: {size: 5/16, length: 9}
    loads: [{shear: 125}, {shear: 20, eccentricity: 3}]
  - type: member_end
    element: {shape: Pipe4STD, grade: A53-B}
    support: *plate
    weld: {kind: pjp, size: 3/16}
    loads: [{shear_2: 5, eccentricity: 4}]
    facts: {support_continuous: false}
  - {type: member_end, element: *plate, weld: {size: 1/4, shape: outline}, loads: [{axial: 5}]}
  - {type: member_end, element: *plate, weld: {size: 1/4, diameter: 8}, loads: [{axial: 5}]}
  - {type: member_end, element: *plate, weld: {size: 1/4, shape: box, length: 8, spacing: 1/2}, loads: [{axial: 5}]}
  - type: hanger
    edition: 360-10
    element: *plate
    support: {shape: HSS12x6x3/8, grade: A500-C, direction: along, end_distance: 14}
    weld: {size: 1/4, length: 24}
    loads: [{axial: 20}]
    whitmore: [{width: 3, length: 6, gap: 1}]
    facts: {use_effective_length: true}
  - type: corner_gusset
    element: *plate
    support: {shape: W14x90, part: web, grade: A992}
    weld: {size: 1/4, length: 24}
    loads: [{shear: 100, axial: 20}]
  - type: corner_gusset
    element: *plate
    weld: {size: 1/4, length: 24}
    frame: {edge: beam, angle: 45, eb: 9, ec: 7, distribution: corner_work_point}
    loads: [{brace: 100}]
  - {type: chevron_gusset, frame: {angle: 45, eb: 9}, loads: [{brace: 100}, {brace_2: 100}]}
  - type: slotted_hss
    element: {shape: HSS8x4x1/2, grade: A500-C}
    support: *plate
    weld: {size: 1/4, length: 10}
    loads: [{axial: 100}]
  - type: lapped_member
    element: {shape: C10x20, part: web, grade: A36}
    support: *plate
    weld: {size: 1/4, length: 12}
    loads: [{axial: 100}]
