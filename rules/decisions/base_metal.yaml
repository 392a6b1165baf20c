# Which base metal check applies to each part, and whether the part passes it.
# A rule with `for: part` stands once for the element and once for the support.

- id: support-runs-on
  when: {joint: [plate_edge, member_end], support_continuous: true}
  then: {base_metal_support: not_a_limit_state}
  overrides:
    - groove-weld-is-checked-directly
    - known-demand-is-checked-directly
    - one-face-takes-eq-9-2
    - two-faces-take-eq-9-3
  authority: recommendation
  source: {fortney-muir-thornton: "Part 1, Byproduct Use of Equations 1 and 2"}
  because: >-
    The support runs on past the weld, so it cannot shear off along it. Eq. 9-2 and 9-3 are safe here, but they
    describe no real failure.

- id: developed-element-is-checked-directly
  when: [{capacity_by_purpose: true}, {weld.kind: cjp}, {weld_develops_plate: true}]
  then: {base_metal_element: direct}
  overrides: [one-face-takes-eq-9-2, two-faces-take-eq-9-3]
  authority: inference
  source: {fortney-muir-thornton: Part 3}
  because: >-
    A weld that develops the element is meant to be the stronger of the two, so matching the element to the weld
    would defeat its purpose.

- id: known-demand-is-checked-directly
  for: part
  when: {base_metal_demand_known: true}
  then: {base_metal_$part: direct}
  authority: specification
  source: {specification: Section J4.2, fortney-muir-thornton: "Part 1, Recommendations"}
  because: >-
    The force in the metal beside the weld is known, so it is compared with that metal's strength. Eq. 9-2 and 9-3
    are for when it is not.

- id: groove-weld-is-checked-directly
  for: part
  when: {weld.kind: [pjp, cjp]}
  then: {base_metal_$part: direct}
  overrides: [one-face-takes-eq-9-2, two-faces-take-eq-9-3]
  authority: specification
  source: {specification: Table J2.5}
  because: Eq. 9-2 and 9-3 are derived for fillets. The metal beside a groove weld is checked for its own forces.

- id: one-face-takes-eq-9-2
  for: part
  when: {base_metal_demand_known: false, faces_$part: 1}
  then: {base_metal_$part: eq_9_2}
  authority: manual
  source: {manual: Eq. 9-2, fortney-muir-thornton: "Part 1, Recommendations"}
  because: >-
    The force in the metal beside the weld is not readily known, so the $part is matched to the strength of the
    weld. It is welded on one face.

- id: two-faces-take-eq-9-3
  for: part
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
  for: part
  when: [{for: element, joint: plate_edge}, {for: support, joint: [end_loaded, in_plane], outstanding_legs: absent}]
  then: {own_faces_$part: {same_as: weld.sides}}
  authority: recommendation
  source: {fortney-muir-thornton: "Part 1, Derivation"}
  because: The welds lie back to back on a plate's edge, or on a plate that is lapped from both sides.

- id: welds-lie-on-one-face
  for: part
  when:
    - {for: support, joint: [plate_edge, member_end]}
    - {for: support, joint: in_plane, outstanding_legs: given}
    - {for: element, joint: [end_loaded, in_plane]}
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

- id: one-plane-for-each-pair
  for: part
  when: [{for: element, joint: plate_edge}, {for: support, joint: [end_loaded, in_plane], outstanding_legs: absent}]
  then: {planes_$part: 1}
  authority: recommendation
  source: {fortney-muir-thornton: "Part 1, Derivation"}
  because: Welds back to back share one plane of base metal.

- id: one-plane-for-each-weld
  for: part
  when:
    - {for: support, joint: plate_edge}
    - {for: support, joint: in_plane, outstanding_legs: given}
    - {for: element, joint: [end_loaded, in_plane]}
  then: {planes_$part: {same_as: weld.sides}}
  authority: recommendation
  source: {fortney-webinar: Slotted HSS and column web examples}
  because: Each weld on one face has a plane of base metal to itself.

- id: edge-shear-is-along-the-weld
  for: part
  when: [{for: element, joint: plate_edge}, {base_metal_$part: not_a_limit_state}]
  then: {force_on_$part: {same_as: along}}
  overrides: [shear-is-the-resultant]
  authority: inference
  because: The force across a plate edge is checked as tension or flexure, not as shear.

- id: shear-is-the-resultant
  for: part
  then: {force_on_$part: {same_as: resultant}}
  authority: inference
  because: The metal beside the weld takes the whole force in shear, whatever its direction.

# Which checks can fail the part

- id: direct-shear-decides
  for: part
  when:
    - {for: element}
    - {for: support, joint: [end_loaded, in_plane]}
    - {for: support, support_continuous: false, support_in_review: true}
    - {for: support, base_metal_support: direct, support_in_review: true}
  then: {shear_decides_$part: true}
  authority: specification
  source: {specification: Section J4.2}
  because: The metal beside the weld must carry the resultant force, with or without a moment.

- id: yielding-decides-on-a-plate-edge
  for: part
  when: {joint: plate_edge, shear_decides_$part: true}
  then: {yielding_decides_$part: true}
  authority: specification
  source: {specification: Section J4.2}
  because: A plate can yield along its whole edge. Beside a lapped weld, yielding is no mechanism by itself.

- id: thickness-decides
  for: part
  when:
    - {for: element, base_metal_element: [eq_9_2, eq_9_3], joint: [end_loaded, in_plane]}
    - {for: support, base_metal_support: [eq_9_2, eq_9_3], support_in_review: true}
  then: {t_min_decides_$part: true}
  authority: manual
  source: {manual: Part 9}
  because: Where the force in the part is not known, nothing else shows that it is thick enough.

- id: part-is-overstressed
  for: part
  when:
    - {shear_decides_$part: true, shear_ratio_$part: fails}
    - {t_min_decides_$part: true, t_min_ratio_$part: fails}
    - {for: support, block_shear_ratio: fails}
    - {for: element, plate_ratio: fails}
    - {for: element, wall_ratio: fails}
    - {for: element, section_ratio: fails}
    - {for: element, member_shear_ratio: fails}
    - {for: support, base_metal_support: direct, support_line_ratio: fails}
    - {for: element, boundary_ratio: fails, plain_ratio: passes, boundary_moment: {at_least: elliptical_moment}}
  then: {part_fails_$part: true}
  overrides: [part-is-not-overstressed]
  authority: specification
  source: {specification: Section J4}
  because: A check that applies to this part has a ratio over 1.00.

- id: part-is-not-overstressed
  for: part
  then: {part_fails_$part: false}
  authority: inference
  because: No check that applies shows the part to be overstressed.

- id: part-is-in-doubt
  for: part
  when:
    - {for: element, joint: [end_loaded, in_plane], shear_yielding_ratio_$part: fails}
    - {for: support, joint: [end_loaded, in_plane], shear_yielding_ratio_$part: fails, block_shear_ratio: absent}
    - {for: support, joint: [end_loaded, in_plane], shear_yielding_ratio_$part: fails, load_pattern: {not: shear}}
    - {for: support, joint: [end_loaded, in_plane], shear_yielding_ratio_$part: fails, opposite_given: true}
    - {for: support, base_metal_support: not_a_limit_state, shear_ratio_support: {is: given, at_least: failing_ratio}}
    - {for: support, base_metal_support: not_a_limit_state, support_line_ratio: {is: given, at_least: failing_ratio}}
  then: {part_in_doubt_$part: true}
  authority: inference
  because: A figure that cannot fail the part by itself is exceeded, and no other check settles it.
