# Which base metal check applies to each part, and whether the part passes it.
# A rule with `for` stands once for each part.

- id: support-runs-on
  when: {joint: plate_edge, support_continuous: true}
  then: {base_metal_support: not_a_limit_state}
  overrides: [groove-weld-is-checked-directly, known-demand-is-checked-directly, one-face-takes-eq-9-2, two-faces-take-eq-9-3]
  authority: recommendation
  source: {fortney-muir-thornton: "Part 1, Byproduct Use of Equations 1 and 2"}
  because: >-
    The support runs on past the weld, so it cannot shear off along it. Eq. 9-2 and 9-3 are safe here, but they
    describe no real failure.

- id: developed-element-is-checked-directly
  when: [{capacity_by_purpose: true}, {weld.kind: cjp}, {weld_develops_plate: true}]
  then: {base_metal_element: direct}
  overrides: &by_thickness [one-face-takes-eq-9-2, two-faces-take-eq-9-3]
  authority: inference
  source: {fortney-muir-thornton: Part 3}
  because: >-
    A weld that develops the element is meant to be the stronger of the two, so matching the element to the weld
    would defeat its purpose.

- id: known-demand-is-checked-directly
  for: &parts {part: [element, support]}
  when: {base_metal_demand_known: true}
  then: {base_metal_$part: direct}
  authority: specification
  source: {specification: Section J4.2, fortney-muir-thornton: "Part 1, Recommendations"}
  because: >-
    The force in the metal beside the weld is known, so it is compared with that metal's strength. Eq. 9-2 and 9-3
    are for when it is not.

- id: groove-weld-is-checked-directly
  for: *parts
  when: {weld.kind: [pjp, cjp]}
  then: {base_metal_$part: direct}
  overrides: *by_thickness
  authority: specification
  source: {specification: Table J2.5}
  because: Eq. 9-2 and 9-3 are derived for fillets. The metal beside a groove weld is checked for its own forces.

- id: one-face-takes-eq-9-2
  for: *parts
  when: {base_metal_demand_known: false, faces_$part: 1}
  then: {base_metal_$part: eq_9_2}
  authority: manual
  source: {manual: Eq. 9-2, fortney-muir-thornton: "Part 1, Recommendations"}
  because: >-
    The force in the metal beside the weld is not readily known, so the $part is matched to the strength of the
    weld. It is welded on one face.

- id: two-faces-take-eq-9-3
  for: *parts
  when: {base_metal_demand_known: false, faces_$part: 2}
  then: {base_metal_$part: eq_9_3}
  authority: manual
  source: {manual: Eq. 9-3, fortney-muir-thornton: "Part 1, Recommendations"}
  because: >-
    The force in the metal beside the weld is not readily known, so the $part is matched to the strength of the
    welds. They lie back to back on its two faces.

# What those rules read

- id: concentric-demand-is-known
  when: {has_moment: false, stated.demand_known: not_given}
  then: {base_metal_demand_known: true}
  authority: recommendation
  source: {fortney-muir-thornton: "Part 1, Recommendations"}
  because: With no moment, the force is uniform along the weld.

- id: eccentric-demand-is-not-known
  when: {has_moment: true, stated.demand_known: not_given}
  then: {base_metal_demand_known: false}
  authority: recommendation
  source: {fortney-muir-thornton: "Part 1, Not Readily Known"}
  because: Beside an eccentric weld, shear and tension vary from point to point.

- id: welded-faces-follow-sides
  for: *parts
  when: [{for: element, joint: plate_edge}, {for: support, joint: [end_loaded, in_plane], outstanding_legs: absent}]
  then: {own_faces_$part: {same_as: weld.sides}}
  authority: recommendation
  source: {fortney-muir-thornton: "Part 1, Derivation"}
  because: The welds lie back to back on a plate's edge, or on a plate that is lapped from both sides.

- id: welds-lie-on-one-face
  for: *parts
  when: [{for: support, joint: plate_edge}, {for: support, joint: in_plane, outstanding_legs: given}, {for: element, joint: [end_loaded, in_plane]}]
  then: {own_faces_$part: 1}
  authority: recommendation
  source: {fortney-muir-thornton: "Part 1, Derivation"}
  because: A tab's two fillets, or those of two outstanding legs, are on one face. Each lapped part has its own weld.

- id: opposite-weld-is-second-face
  when: {opposite_given: true}
  then: {faces_support: 2}
  overrides: [faces-are-own-faces]
  authority: recommendation
  source: {fortney-muir-thornton: "Part 1, Derivation"}
  because: Another connection's weld lies back to back with this one.

- id: faces-are-own-faces
  for: *parts
  then: {faces_$part: {same_as: own_faces_$part}}
  authority: inference
  because: The constant belongs to the part, not to the number of welds.

- id: twin-weld-behind
  for: *parts
  when: &twin {own_faces_$part: 2}
  then: {D_behind_$part: {same_as: D}}
  authority: inference
  because: The weld on the far face is the same size.

- id: twin-weld-needs-the-same
  for: *parts
  when: *twin
  then: {D_plain_behind_$part: {same_as: D_plain}}
  authority: inference
  because: The weld on the far face carries the same force.

- id: no-weld-behind
  for: *parts
  when: &bare {own_faces_$part: 1, faces_$part: 1}
  then: {D_behind_$part: 0}
  authority: inference
  because: The far face has no weld.

- id: no-weld-needed-behind
  for: *parts
  when: *bare
  then: {D_plain_behind_$part: 0}
  authority: inference
  because: The far face has no weld to match.

- id: opposite-weld-behind
  when: &opposite {own_faces_support: 1, faces_support: 2}
  then: {D_behind_support: {same_as: D_opposite}}
  authority: inference
  because: Unequal welds back to back add their sizes.

- id: size-opposite-weld
  when: {opposite_given: true, weld.kind: fillet}
  run: opposite_weld_size
  title: Size that the opposite weld needs
  authority: recommendation
  source: {fortney-webinar: Single plates on a column web}
  because: The opposite weld carries its own shear on the same length.

- id: opposite-weld-needs-its-own
  when: *opposite
  then: {D_plain_behind_support: {same_as: D_opposite_required}}
  authority: inference
  because: The opposite weld is matched for its own load.

- id: one-plane-for-each-pair
  for: *parts
  when: [{for: element, joint: plate_edge}, {for: support, joint: [end_loaded, in_plane], outstanding_legs: absent}]
  then: {planes_$part: 1}
  authority: recommendation
  source: {fortney-muir-thornton: "Part 1, Derivation"}
  because: Welds back to back share one plane of base metal.

- id: one-plane-for-each-weld
  for: *parts
  when: [{for: support, joint: plate_edge}, {for: support, joint: in_plane, outstanding_legs: given}, {for: element, joint: [end_loaded, in_plane]}]
  then: {planes_$part: {same_as: weld.sides}}
  authority: recommendation
  source: {fortney-webinar: Slotted HSS and column web examples}
  because: Each weld on one face has a plane of base metal to itself.

- id: edge-shear-is-along-the-weld
  for: *parts
  when: [{for: element, joint: plate_edge}, {base_metal_$part: not_a_limit_state}]
  then: {force_on_$part: {same_as: along}}
  overrides: [shear-is-the-resultant]
  authority: inference
  because: The force across a plate edge is checked as tension or flexure, not as shear.

- id: shear-is-the-resultant
  for: *parts
  then: {force_on_$part: {same_as: resultant}}
  authority: inference
  because: The metal beside the weld takes the whole force in shear, whatever its direction.

- id: opposite-shear-adds
  when: {opposite_given: true}
  then: {force_behind_support: {same_as: support.opposite.shear}}
  overrides: [no-shear-behind]
  authority: recommendation
  source: {fortney-webinar: Single plates on a column web}
  because: The reactions on the two faces load the same planes.

- id: no-shear-behind
  for: *parts
  then: {force_behind_$part: 0}
  authority: inference
  because: This joint's load is the only one on the part.
