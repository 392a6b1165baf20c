# Which base metal checks run, and whether each can fail the joint.

- id: size-opposite-weld
  when: {opposite_given: true, weld.kind: fillet}
  run: opposite_weld_size
  title: Size that the opposite weld needs
  authority: recommendation
  source: {fortney-webinar: Single plates on a column web}
  because: The opposite weld carries its own shear on the same length.

- id: check-direct-shear
  for: part
  when: {shear_decides_$part: true}
  run: direct_shear
  role: strength
  title: Shear in the $part beside the weld
  overrides: [show-support-shear]
  authority: specification
  source: {specification: Section J4.2}
  because: There is one shear plane for each weld on one face, or for each pair back to back.

- id: show-support-shear
  for: {part: [support]}
  when: {base_metal_support: not_a_limit_state, support_in_review: true}
  run: direct_shear
  role: information
  title: Shear in the support, for information
  authority: recommendation
  source: {fortney-webinar: Single plates on a column web}
  because: This cautious figure counts only the metal beside the weld. It cannot fail the joint.

- id: check-block-shear
  when:
    - {joint: end_loaded, group: [parallel, segments], load.axial: {above: 0}, support.family: plate, support.part: absent}
    - {joint: end_loaded, group: [parallel, segments], load.axial: {above: 0}, support.part: web}
  run: block_shear
  role: strength
  title: Block shear of the support
  authority: specification
  source: {specification: Section J4.3}
  because: The member can tear out the block between its welds. Welds on the two faces share its planes.

- id: check-plate-edge
  when: {joint: plate_edge, load_pattern: {not: shear}}
  run: plate_edge_strength
  role: strength
  title: The plate under its combined forces
  authority: manual
  source: {specification: "Sections J4.1, J4.4 and J4.5", manual: Part 9}
  because: The plate must carry the shear, axial force and moment together at the weld.

- id: show-t-min-for-provided-weld
  for: part
  when: {weld.kind: fillet, base_metal_$part: [eq_9_2, eq_9_3]}
  run: t_min_provided
  role: information
  title: Thickness of the $part that matches the provided weld
  overrides: [work-out-t-min-for-provided-weld]
  authority: manual
  source: {manual: Eq. 9-2 and 9-3}
  because: A thinner part cuts the weld's strength in proportion. It does not by itself fail.

- id: work-out-t-min-for-provided-weld
  for: part
  when: {weld.kind: fillet}
  run: t_min_provided
  title: Thickness of the $part that matches the provided weld
  authority: manual
  source: {manual: Eq. 9-2 and 9-3}
  because: This is the figure that calcs usually print. It does not govern here.

- id: check-t-min
  for: part
  when: {weld.kind: fillet, t_min_decides_$part: true}
  run: t_min_required
  role: strength
  title: Thickness of the $part for the weld that the load needs
  overrides: [compare-plate-edge-with-t-min, work-out-t-min-for-required-weld]
  authority: manual
  source: {manual: Eq. 9-2 and 9-3, fortney-muir-thornton: "Part 1, Discussion"}
  because: The part fails only if it is too thin for the size that the load needs, with no ductility factor.

- id: compare-plate-edge-with-t-min
  for: {part: [element]}
  when: {weld.kind: fillet, joint: plate_edge, base_metal_element: [eq_9_2, eq_9_3]}
  run: t_min_required
  role: advisory
  title: Thickness of the element for the weld that the load needs
  overrides: [work-out-t-min-for-required-weld]
  authority: manual
  source: {manual: Eq. 9-2 and 9-3, fortney-muir-thornton: "Part 1, Discussion"}
  because: The size is the one that the load needs, with no ductility factor.

- id: work-out-t-min-for-required-weld
  for: part
  when: {weld.kind: fillet}
  run: t_min_required
  title: Thickness of the $part for the weld that the load needs
  authority: manual
  source: {manual: Eq. 9-2 and 9-3, fortney-muir-thornton: "Part 1, Discussion"}
  because: The provided size overstates the thickness needed by provided over required. It does not govern here.
