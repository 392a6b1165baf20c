# What follows from the base metal checks.

- id: base-metal-overstressed
  for: part
  cases:
    shear: {shear_decides_$part: true, shear_ratio_$part: fails}
    block: {for: support, block_shear_ratio: fails}
  when: {part_fails_$part: true}
  finding:
    severity: fails
    title: The base metal beside the weld is overstressed
    cause: base-metal-$part
    says:
      - when: shear
        text: >-
          The $part can carry {shear_strength_$part} in shear, and the force is {shear_demand_$part}, a ratio of
          {shear_ratio_$part}.
      - when: {t_min_decides_$part: true, t_min_ratio_$part: fails}
        text: >-
          The $part is {$part.thickness} thick, and needs {t_min_$part_required} to match the weld that the load
          requires, a ratio of {t_min_ratio_$part}.
      - {when: block, text: "Block shear allows {block_shear} against {load.axial}, a ratio of {block_shear_ratio}."}
      - {when: {for: element, engaged_only: true}, text: "Only the engaged share of {whitmore_engaged} is counted."}
      - when: {for: element, plate_ratio: fails}
        text: Under its combined forces the plate has a ratio of {plate_ratio}.
      - when: {for: element, boundary_ratio: fails, plain_ratio: passes, boundary_moment: {at_least: elliptical_moment}}
        text: The plate limits the elliptical model's moment to {elliptical_moment}, against {moment_magnitude}.
      - {when: {for: element, wall_ratio: fails}, text: "Under the elastic forces its wall has a ratio of {wall_ratio}."}
      - {when: {for: element, section_ratio: fails}, text: "Its section has a ratio of {section_ratio}."}
      - {when: {for: element, member_shear_ratio: fails}, text: "In shear it has a ratio of {member_shear_ratio}."}
      - when: {for: element, effective_share: {below: whole_interface}}
        text: Across the HSS, only {effective_width} of the plate is effective.
      - when: {for: support, support_line_ratio: fails}
        text: The support ruptures at {support_line_strength}, against {group_peak}, a ratio of {support_line_ratio}.
      - A larger weld does not help.
    request: Thicken the part or lengthen the weld, and resubmit.
  authority: manual
  source: {manual: Part 9}
  grounds_when:
    - when: {for: element, engaged_only: true}
      authority: inference
      source: {specification: Section J4, fortney-muir-thornton: "Part 2, Axial Loads"}
    - when: [shear, block, {for: element, plate_alone_ratio: fails}, {joint: member_end}]
      authority: specification
      source: {specification: Section J4}
    - when: {for: element, plate_ratio: passes, boundary_ratio: fails}
      authority: recommendation
      source: {callele: Design Model 4}
  because: A welded joint is only as strong as the metal beside the weld.

- id: base-metal-yields-along-welds
  for: part
  when: {joint: [end_loaded, in_plane], part_in_doubt_$part: true, part_fails_$part: false}
  finding:
    severity: judgment
    title: The base metal yields along the welds, and its block shear is not checked
    cause: base-metal-$part
    says: >-
      The $part yields in shear along the welds at {shear_yielding_$part}, and the force is {shear_demand_$part}.
      It does not rupture until {shear_rupture_$part}.
    request: Provide a block shear check of the part around the welds.
  authority: inference
  source: {specification: Sections J4.2 and J4.3}
  because: Yielding along the welds is no mechanism by itself. Whether a block can tear out depends on the part's edges.

- id: plate-edge-thinner-than-t-min
  when: {joint: plate_edge, base_metal_element: [eq_9_2, eq_9_3], t_min_ratio_element: fails, part_fails_element: false}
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
  for: part
  when:
    - for: element
      joint: [end_loaded, in_plane]
      base_metal_element: direct
      has_moment: true
      t_min_ratio_element: fails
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
