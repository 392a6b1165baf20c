# The base metal checks, and what follows from them.

- id: direct-shear-decides
  for: &parts {part: [element, support]}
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
  for: *parts
  when: {joint: plate_edge, shear_decides_$part: true}
  then: {yielding_decides_$part: true}
  authority: specification
  source: {specification: Section J4.2}
  because: A plate can yield along its whole edge. Beside a lapped weld, yielding is no mechanism by itself.

- id: thickness-decides
  for: *parts
  when:
    - {for: element, base_metal_element: [eq_9_2, eq_9_3], joint: [end_loaded, in_plane]}
    - {for: support, base_metal_support: [eq_9_2, eq_9_3], support_in_review: true}
  then: {t_min_decides_$part: true}
  authority: manual
  source: {manual: Part 9}
  because: Where the force in the part is not known, nothing else shows that it is thick enough.

- id: check-direct-shear
  for: *parts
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

- id: block-is-as-wide-as-the-welds
  when: {weld.spacing: given}
  then: {block_width: {same_as: weld.spacing}}
  authority: inference
  because: The block lies between the two weld lines.

- id: block-is-as-wide-as-the-member
  when: [{weld.spacing: not_given, member_width: given}, {weld.spacing: {is: given, above: member_width}, member_width: given}]
  then: {block_width: {same_as: member_width}}
  overrides: [block-is-as-wide-as-the-welds]
  authority: inference
  because: The welds run along the member's two edges.

- id: block-is-as-wide-as-the-hss
  when: {type: slotted_hss, weld.spacing: not_given, member_width: not_given}
  then: {block_width: {same_as: element.depth}}
  authority: inference
  because: The welds run along the two walls that are slotted.

- id: check-block-shear
  when:
    - {joint: end_loaded, group: parallel, load.axial: {above: 0}, support.family: plate, support.part: absent}
    - {joint: end_loaded, group: parallel, load.axial: {above: 0}, support.part: web}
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
  for: *parts
  when: {weld.kind: fillet, base_metal_$part: [eq_9_2, eq_9_3]}
  run: t_min_provided
  role: information
  title: Thickness of the $part that matches the provided weld
  overrides: [work-out-t-min-for-provided-weld]
  authority: manual
  source: {manual: Eq. 9-2 and 9-3}
  because: A thinner part cuts the weld's strength in proportion. It does not by itself fail.

- id: work-out-t-min-for-provided-weld
  for: *parts
  when: {weld.kind: fillet}
  run: t_min_provided
  title: Thickness of the $part that matches the provided weld
  authority: manual
  source: {manual: Eq. 9-2 and 9-3}
  because: This is the figure that calcs usually print. It does not govern here.

- id: check-t-min
  for: *parts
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
  for: *parts
  when: {weld.kind: fillet}
  run: t_min_required
  title: Thickness of the $part for the weld that the load needs
  authority: manual
  source: {manual: Eq. 9-2 and 9-3, fortney-muir-thornton: "Part 1, Discussion"}
  because: The provided size overstates the thickness needed by provided over required. It does not govern here.

- id: part-is-overstressed
  for: *parts
  when:
    - &shear {shear_decides_$part: true, shear_ratio_$part: fails}
    - &thickness {t_min_decides_$part: true, t_min_ratio_$part: fails}
    - &block {for: support, block_shear_ratio: fails}
    - &plate {for: element, plate_ratio: fails}
    - &boundary {for: element, boundary_ratio: fails, plain_ratio: passes, boundary_moment: {at_least: elliptical_moment}}
  then: {part_fails_$part: true}
  overrides: [part-is-not-overstressed]
  authority: specification
  source: {specification: Section J4}
  because: A check that applies to this part has a ratio over 1.00.

- id: part-is-not-overstressed
  for: *parts
  then: {part_fails_$part: false}
  authority: inference
  because: No check that applies shows the part to be overstressed.

- id: base-metal-overstressed
  for: *parts
  when: {part_fails_$part: true}
  finding:
    severity: fails
    title: The base metal beside the weld is overstressed
    cause: base-metal-$part
    says:
      - when: *shear
        text: >-
          The $part can carry {shear_strength_$part} in shear, and the force is {shear_demand_$part}, a ratio of
          {shear_ratio_$part}.
      - when: *thickness
        text: >-
          The $part is {$part.thickness} thick, and needs {t_min_$part_required} to match the weld that the load
          requires, a ratio of {t_min_ratio_$part}.
      - {when: *block, text: "Block shear allows {block_shear} against {load.axial}, a ratio of {block_shear_ratio}."}
      - {when: {for: element, engaged_only: true}, text: "Only the engaged share of {whitmore_engaged} is counted."}
      - {when: *plate, text: "Under its combined forces the plate has a ratio of {plate_ratio}."}
      - when: *boundary
        text: The plate limits the elliptical model's moment to {elliptical_moment}, against {moment_magnitude}.
      - A larger weld does not help.
    request: Thicken the part or lengthen the weld, and resubmit.
  authority: manual
  source: {manual: Part 9}
  grounds_when:
    - when: {for: element, engaged_only: true}
      authority: inference
      source: {specification: Section J4, fortney-muir-thornton: "Part 2, Axial Loads"}
    - when: [*shear, *block, {for: element, plate_alone_ratio: fails}]
      authority: specification
      source: {specification: Section J4}
    - when: {for: element, plate_ratio: passes, boundary_ratio: fails}
      authority: recommendation
      source: {callele: Design Model 4}
  because: A welded joint is only as strong as the metal beside the weld.

- id: part-is-in-doubt
  for: *parts
  when:
    - {for: element, joint: [end_loaded, in_plane], shear_yielding_ratio_$part: fails}
    - {for: support, joint: [end_loaded, in_plane], shear_yielding_ratio_$part: fails, block_shear_ratio: absent}
    - {for: support, joint: [end_loaded, in_plane], shear_yielding_ratio_$part: fails, load_pattern: {not: shear}}
    - {for: support, joint: [end_loaded, in_plane], shear_yielding_ratio_$part: fails, opposite_given: true}
    - {for: support, base_metal_support: not_a_limit_state, shear_ratio_support: {is: given, at_least: failing_ratio}}
  then: {part_in_doubt_$part: true}
  authority: inference
  because: A figure that cannot fail the part by itself is exceeded, and no other check settles it.

- id: base-metal-yields-along-welds
  for: *parts
  when: {joint: [end_loaded, in_plane], part_in_doubt_$part: true, part_fails_$part: false}
  finding:
    severity: judgment
    title: The base metal yields along the welds, and its block shear is not checked
    cause: base-metal-$part
    says: >-
      The $part yields in shear along the welds at {shear_yielding_$part}, and the force is {shear_demand_$part}. It
      does not rupture until {shear_rupture_$part}.
    request: Provide a block shear check of the part around the welds.
  authority: inference
  source: {specification: Sections J4.2 and J4.3}
  because: Yielding along the welds is no mechanism by itself. Whether a block can tear out depends on the part's edges.

- id: plate-edge-thinner-than-t-min
  when:
    joint: plate_edge
    base_metal_element: [eq_9_2, eq_9_3]
    t_min_ratio_element: fails
    part_fails_element: false
  finding:
    severity: judgment
    title: The plate passes its direct checks but not the minimum thickness
    cause: base-metal-element
    says: >-
      The plate is {element.thickness} thick, and matching the weld that the load needs takes
      {t_min_element_required}. Under its combined forces it has a ratio of {plate_ratio}.
    request: Confirm that the direct check of the plate is relied on.
  authority: inference
  source: {fortney-muir-thornton: "Part 1, Recommendations"}
  because: >-
    The paper calls for Eq. 9-2 or 9-3 beside an eccentric weld, and also calls them conservative. A plate edge
    that is checked for its shear, axial force and moment together is a sound alternative.

- id: direct-check-leaves-out-moment
  for: *parts
  when:
    - {for: element, joint: [end_loaded, in_plane], base_metal_element: direct, has_moment: true, t_min_ratio_element: fails}
    - {for: support, base_metal_support: direct, support_in_review: true, has_moment: true, t_min_ratio_support: fails}
  finding:
    severity: judgment
    title: The direct check of the base metal leaves out the moment
    cause: base-metal-$part
    says: >-
      The $part was checked for the resultant force alone. It is {$part.thickness} thick, and matching the weld
      that the eccentric load needs takes {t_min_$part_required}.
    request: Show the stresses that the moment adds beside the weld.
  authority: recommendation
  source: {fortney-muir-thornton: "Part 1, Not Readily Known"}
  because: A moment raises the force at the ends of a weld well above the average.

- id: opposite-weld-not-checked
  when: {opposite_given: true}
  not_checked: The weld on the support's far face, which is a joint of its own
  authority: inference
  because: It is counted here only for what it asks of the support.
