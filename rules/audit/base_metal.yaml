# What the calc under review did to check the base metal. These rules run once for the whole connection.

- id: calc-rejects-sound-part
  for: part
  when: {t_min_in_calc_$part: {above: $part.thickness}, part_fails_$part: false, part_in_doubt_$part: absent}
  then: {calc_rejects_sound_$part: true}
  authority: inference
  because: The part is thinner than the calc's minimum, and passes every check that applies.

- id: tmin-with-known-demand
  for: part
  when: {calc_uses_t_min_$part: true, base_metal_$part: direct}
  finding:
    severity: note
    severity_when:
      - {when: {calc_rejects_sound_$part: true}, is: conservative}
      - {when: {part_fails_$part: true, t_min_in_calc_$part: {at_most: $part.thickness}}, is: unconservative}
    title: Eq. 9-2 or 9-3 is used where the demand is known
    cause: base-metal-$part
    says:
      - The calc checks the $part by a minimum thickness, though the force in it can be checked directly.
      - when: {calc_rejects_sound_$part: true}
        text: >-
          Its {t_min_in_calc_$part} rejects the {$part.thickness} $part, which carries {shear_strength_$part}
          against {shear_demand_$part}.
      - when: {t_min_in_calc_$part: {at_most: $part.thickness}, part_fails_$part: false, part_in_doubt_$part: absent}
        text: It costs nothing here, since the {$part.thickness} $part passes either way.
      - when: {part_fails_$part: true, t_min_in_calc_$part: {at_most: $part.thickness}}
        text: Its {t_min_in_calc_$part} passes a part that fails the direct check.
    request:
      - when: [{calc_rejects_sound_$part: true}, {part_fails_$part: true}]
        text: Check the base metal directly, by Specification Section J4.
  authority: recommendation
  source: {fortney-muir-thornton: "Part 1, Recommendations", specification: Section J4.2}
  because: >-
    The equations match the part to the weld, whatever the load. With a weld larger than the load needs, they
    overstate the thickness by provided over required.

- id: tmin-not-a-limit-state
  for: {part: [support]}
  when: {calc_uses_t_min_$part: true, base_metal_$part: not_a_limit_state}
  finding:
    severity: note
    severity_when:
      - {when: {calc_rejects_sound_$part: true}, is: conservative}
      - {when: {part_fails_$part: true, t_min_in_calc_$part: {at_most: $part.thickness}}, is: unconservative}
    title: Eq. 9-2 or 9-3 is used where shear rupture is not a limit state
    cause: base-metal-$part
    says:
      - The calc checks the support by a minimum thickness, though the support runs on past the weld.
      - when: {calc_rejects_sound_$part: true}
        text: >-
          Its {t_min_in_calc_$part} rejects the {$part.thickness} $part, which carries {shear_strength_$part}
          against {shear_demand_$part}.
      - when: {t_min_in_calc_$part: {at_most: $part.thickness}, part_fails_$part: false, part_in_doubt_$part: absent}
        text: It costs nothing here, since the {$part.thickness} $part passes either way.
      - when: {part_in_doubt_$part: true, t_min_in_calc_$part: {above: $part.thickness}}
        text: It is right to doubt this support, whose reactions exceed its shear strength beside the weld.
    request:
      - when: {calc_rejects_sound_$part: true}
        text: >-
          Do not thicken or reinforce the support for this check. If one is wanted, compare the reactions with its
          shear strength.
  authority: recommendation
  source: {fortney-muir-thornton: "Part 1, Byproduct Use of Equations 1 and 2"}
  because: A continuous member cannot shear off along the weld, so the equations describe no real failure of it.

- id: tmin-on-capacity-weld
  for: part
  when: {calc_uses_t_min_$part: true, calc.t_min_basis: provided, capacity_by_purpose: true}
  finding:
    severity: note
    severity_when:
      - {when: {calc_rejects_sound_$part: true}, is: conservative}
    title: Eq. 9-2 or 9-3 is fed the size of a capacity weld
    cause: base-metal-$part
    says:
      - The calc puts the provided {weld.size} weld into the equation for the $part.
      - That asks for {t_min_in_calc_$part}, where the size that the load needs asks for {t_min_$part_required}.
    request:
      - {when: {calc_rejects_sound_$part: true}, text: "If the equation is kept, use the size that the load needs."}
  authority: recommendation
  source:
    fortney-muir-thornton: Part 1, Byproduct Use of Equations 1 and 2
    fortney-webinar: Single plates on a column web
  because: Most of a capacity weld's size is there to make the plate yield, and has nothing to do with the load.

- id: tmin-on-provided-size
  for: part
  when:
    base_metal_$part: [eq_9_2, eq_9_3]
    calc.t_min_basis: provided
    calc_rejects_sound_$part: true
    t_min_$part: {is: given, above: $part.thickness}
    t_min_ratio_$part: passes
    capacity_by_purpose: false
  finding:
    severity: conservative
    title: Eq. 9-2 or 9-3 is fed a larger weld than the load needs
    cause: base-metal-$part
    says:
      - >-
        The calc puts the provided {weld.size} weld into the equation, and its {t_min_in_calc_$part} rejects the
        {$part.thickness} $part.
      - The size that the load needs asks for {t_min_$part_required}.
    request: Use the size that the load needs, or cut the weld's strength by the ratio of the thicknesses.
  authority: recommendation
  source: {fortney-muir-thornton: "Part 1, Discussion"}
  because: >-
    A part that is thinner than the provided weld asks for only limits that weld's strength. It does not fail for
    that.

- id: tmin-wrong-face-count
  for: part
  cases:
    too_few: {calc.$part_check: eq_9_2, faces_$part: 2}
    too_many: {calc.$part_check: eq_9_3, faces_$part: 1}
    mislabelled: {printed.t_min_$part.slips: {includes: tmin-other-constant}}
  when: [too_few, too_many]
  finding:
    severity: note
    severity_when:
      - {when: mislabelled, is: note}
      - {when: too_few, is: unconservative}
      - {when: {calc_rejects_sound_$part: true}, is: conservative}
    title: The wrong one of Eq. 9-2 and 9-3 is used
    cause: base-metal-$part
    says:
      - {when: too_few, text: "The calc names Eq. 9-2, and the $part is welded on both faces, which takes Eq. 9-3."}
      - {when: too_many, text: "The calc names Eq. 9-3, and the $part is welded on one face, which takes Eq. 9-2."}
      - >-
        For the same size of weld that gives {t_min_like_calcs_$part}, where the calc has {t_min_in_calc_$part};
        the $part is {$part.thickness} thick.
      - {when: mislabelled, text: "Its number fits the right equation, so only the label is wrong."}
    request: Use the equation for the number of faces of the part that are welded.
  authority: manual
  source: {manual: Eq. 9-2 and 9-3, fortney-muir-thornton: "Part 1, Derivation"}
  because: >-
    The constant belongs to the part, not to the number of welds. Welds back to back share one plane of metal, and
    need twice the thickness.

- id: base-metal-demand-not-known
  for: part
  when:
    - {calc.$part_check: direct, base_metal_$part: [eq_9_2, eq_9_3], joint: [end_loaded, in_plane]}
    - {for: support, calc.$part_check: direct, base_metal_$part: [eq_9_2, eq_9_3]}
  finding:
    severity: unconservative
    severity_when:
      - {when: {for: element, t_min_ratio_element: passes}, is: note}
    title: Direct shear is checked where the demand is not known
    cause: base-metal-$part
    says:
      - The calc checks the $part for direct shear alone, beside an eccentric weld group.
      - The weld that the load needs asks for {t_min_$part_required}, and the $part is {$part.thickness} thick.
    request:
      - {when: [{for: support}, {for: element, t_min_ratio_element: fails}], text: Check the part by Eq. 9-2 or 9-3.}
  authority: manual
  source: {manual: Part 9, fortney-muir-thornton: "Part 1, Not Readily Known"}
  because: The moment raises the force at the ends of the group well above the average that direct shear assumes.

- id: base-metal-unchecked
  for: part
  when: {calc.$part_check: none, base_metal_$part: [direct, eq_9_2, eq_9_3]}
  finding:
    severity: unconservative
    title: The base metal beside the weld is not checked
    cause: base-metal-$part
    says:
      - The calc has no check of the $part beside the weld.
      - when: {base_metal_$part: direct, shear_demand_$part: {above: 0}}
        text: It carries {shear_strength_$part} in shear against {shear_demand_$part}.
      - {when: {for: element}, text: "Under its combined forces the plate has a ratio of {plate_ratio}."}
      - when: {base_metal_$part: [eq_9_2, eq_9_3]}
        text: The weld that the load needs asks for {t_min_$part_required}, and the $part is {$part.thickness} thick.
    request:
      - {when: {base_metal_$part: direct}, text: Add a direct check by Specification Section J4.}
      - {when: {base_metal_$part: eq_9_2}, text: Add a check by Eq. 9-2.}
      - {when: {base_metal_$part: eq_9_3}, text: Add a check by Eq. 9-3.}
  authority: specification
  source: {specification: Sections J2.4 and J4}
  because: The strength of a welded joint is the lower of the weld's and the base metal's.
