# Facts with no usual value, where a wrong guess is unsafe.
#
# A rule with `both_ways` has the joint reviewed for each of its `ways`. A way with no `suppose` is the one that
# the other rules take by themselves. If the verdict is the same, it is given with the worse figures. If not, the
# review `asks`, and says what each answer gives.

- id: design-method-is-not-stated
  when: {design_method: unknown}
  both_ways:
    asks: design_method
    always_asks: true
    ways:
      - {says: the loads are factored (LRFD), suppose: {design_method: LRFD}}
      - {says: the loads are at service level (ASD), suppose: {design_method: ASD}}
  authority: inference
  because: A memo must name its design method, but what holds by both methods can be said at once.

- id: plate-direction-is-not-stated
  when:
    type.direction: either
    stated.direction: not_given
    weld.length: {at_most: longest_across}
    load_pattern: {not: shear}
  both_ways:
    asks: support.direction
    ways:
      - {says: the plate runs along the member}
      - {says: the plate runs across the member, suppose: {support.direction: across}}
  authority: inference
  source: {specification: Sections J10.2 and J10.3}
  because: A plate this short fits either way, and one across the member bears on no more than its own thickness.

- id: hss-face-is-not-stated
  when:
    - {support.wide: {above: support.narrow}, stated.face: not_given, support.direction: along, support_bends: true}
    - {support.wide: {above: support.narrow}, stated.face: not_given, support.direction: along, type: single_plate}
    - support.wide: {above: support.narrow}
      stated.face: not_given
      support.direction: across
      weld.length: {at_most: longest_across_narrow}
  both_ways:
    asks: support.face
    ways:
      - {says: the weld is on the wide face}
      - {says: the weld is on the narrow face, suppose: {support.face: narrow}}
  authority: inference
  source: {specification: Section K1}
  because: A wide face bends more easily, and leaves less of a weld across it effective.

- id: hss-utilization-is-not-stated
  when: {support.family: [HSS_rect, HSS_round], stated.utilization: not_given, support.direction: along, support_bends: true}
  both_ways:
    asks: support.utilization
    ways:
      - {says: the welded face is not in compression}
      - {says: the HSS is fully used in compression at that face, suppose: {support.utilization: 1}}
  authority: specification
  source: {specification: Section K1.3}
  because: Compression in the HSS weakens its wall against a plate.

- id: gusset-end-distance-is-not-stated
  when:
    - {type: corner_gusset, support.end_distance: not_given, web_check: given}
    - {type: corner_gusset, support.end_distance: not_given, support_strength: given}
  both_ways:
    asks: support.end_distance
    ways:
      - {says: the weld is far from the support's end}
      - {says: the gusset starts at the support's end, suppose: {support.end_distance: {same_as: nearest_end_distance}}}
  authority: inference
  source: {specification: Sections J10.2 and J10.3, design-guide-29: Example 5.1}
  because: A corner gusset on a beam sits at the beam's end, where the web is weaker. On a column it need not.

- id: chevron-moment-is-not-stated
  when: {moment_left_out: chevron, support.part: flange, support.d: given}
  both_ways:
    asks: loads.moment
    ways:
      - {says: the weld carries no moment}
      - {says: the moment is the shear times half of the beam's depth, suppose: {moment_is_counted: true}}
  authority: recommendation
  source: {fortney-muir-thornton: Part 2}
  because: The braces meet at the beam's axis, so the shear on a chevron's weld comes with a moment.

- id: chevron-needs-its-moment
  when: [{moment_left_out: chevron, support.d: absent}, {moment_left_out: chevron, support.part: web}]
  ask: loads.moment
  authority: recommendation
  source: {fortney-muir-thornton: Part 2}
  because: A chevron in shear also bends, and with no beam's flange named the moment has no bound.

- id: offset-moment-is-not-stated
  when: {moment_left_out: offset}
  both_ways:
    asks: loads.moment
    ways:
      - {says: the weld carries no moment}
      - {says: the moment is the axial force times the member's offset, suppose: {moment_is_counted: true}}
  authority: inference
  because: A force that misses the middle of the weld bends it, unless something else takes the couple.

- id: unbalanced-moment-is-not-stated
  when: {moment_left_out: unbalanced}
  both_ways:
    asks: loads.moment
    ways:
      - {says: the welds carry no moment}
      - {says: the moment is the force times the bar's offset from the welds' centroid, suppose: {moment_is_counted: true}}
  authority: specification
  source: {specification: Section J1.7}
  because: The welds of a bar are centered on its axis, or else the eccentricity is provided for.

- id: eccentricity-is-not-stated-in-one-case
  when: {moment_left_out: like_others}
  both_ways:
    asks: loads.eccentricity
    ways:
      - {says: a shear with no eccentricity stated has none}
      - {says: every shear is as eccentric as the other load cases say, suppose: {moment_is_counted: true}}
  authority: inference
  because: The eccentricity usually belongs to the joint, and not to one load case.

- id: bracket-needs-eccentricity
  when:
    type: bracket
    load_pattern: [shear, shear_axial]
    resultant: {above: 0}
    stated.moment: absent
    load.eccentricity: absent
  ask: loads.eccentricity
  authority: inference
  because: A bracket's load stands out from its weld, and the moment usually decides the size.

- id: short-tab-weld-needs-eccentricity
  when:
    five_eighths_ratio: fails
    load_pattern: [shear, shear_axial]
    resultant: {above: 0}
    stated.moment: absent
    load.eccentricity: absent
  ask: loads.eccentricity
  authority: inference
  source: {fortney-muir-thornton: "Part 3, Single-Plate Shear Connections"}
  because: A weld under 5/8 of the plate's thickness must be checked for the reaction's moment.

- id: axial-direction-is-not-stated
  when:
    - {joint: in_plane, group: parallel, pattern_of_all_cases: [axial, axial_bending]}
    - {joint: in_plane, group: parallel, shear_over_axial: {is: given, below: minor_shear}}
  both_ways:
    asks: type
    question: >-
      Does the axial force run along the two weld lines, or across them? If along, give the type as a lapped
      member. If across, list the lines as the weld's segments.
    ways:
      - {says: the force runs across the weld lines}
      - says: the force runs along the weld lines
        suppose: {type: lapped_member, weld.sides: {same_as: weld.sides}, side_load_is_expected: true}
  authority: inference
  because: Side welds that are taken for transverse ones are overrated by half.

- id: spread-is-not-stated
  when:
    stated.calc_factor: {at_least: ductility_factor}
    whitmore: not_given
    whitmore_engages_interface: unknown
    ductility_by_table: unknown
  both_ways:
    asks: facts.whitmore_engages_interface
    ignoring: [conservative]
    ways:
      - {says: the Whitmore spread covers only part of the weld, suppose: {whitmore_engages_interface: false}}
      - {says: the Whitmore spread covers the whole weld, suppose: {whitmore_engages_interface: true}}
  authority: inference
  source: {fortney-muir-thornton: "Part 2, Recommendations"}
  because: The calc applies the factor, and a weld that passes with it is sound however far the force spreads.

# The moments that those rules suppose

- id: chevron-in-shear-has-no-moment-stated
  when:
    - {type: chevron_gusset, load.shear: {is: given, above: 0}, stated.moment: absent, load.eccentricity: absent,
       balance_gap: not_given}
    - {type: chevron_gusset, load.shear: {is: given, below: 0}, stated.moment: absent, load.eccentricity: absent,
       balance_gap: not_given}
  then: {moment_left_out: chevron}
  authority: inference
  because: The load case has a shear, and neither a moment nor an eccentricity.

- id: offset-member-has-no-moment-stated
  when:
    - type.spreads_force: true
      whitmore.members: {at_most: 1}
      whitmore.offset: {is: given, above: 0}
      stated.moment: absent
      load.eccentricity: absent
    - type.spreads_force: true
      whitmore.members: {at_most: 1}
      whitmore.offset: {is: given, below: 0}
      stated.moment: absent
      load.eccentricity: absent
  then: {moment_left_out: offset}
  authority: inference
  because: >-
    One member loads the plate, and its axis misses the middle of the weld. A corner gusset's other edge shares
    the force.

- id: unbalanced-bar-has-no-moment-stated
  when: {element.family: plate, weld_offset: given, stated.moment: absent, load.eccentricity: absent}
  then: {moment_left_out: unbalanced}
  yields_to: [shear-lacks-the-others-eccentricity]
  authority: specification
  source: {specification: Section J1.7}
  because: The section excuses single angles, double angles and similar members, and not a flat bar.

- id: shear-lacks-the-others-eccentricity
  when:
    - {largest_eccentricity: given, load.shear: {is: given, above: 0}, stated.moment: absent, load.eccentricity: absent}
    - {largest_eccentricity: given, load.shear: {is: given, below: 0}, stated.moment: absent, load.eccentricity: absent}
  then: {moment_left_out: like_others}
  yields_to: [chevron-in-shear-has-no-moment-stated, offset-member-has-no-moment-stated]
  authority: inference
  because: Another load case gives its shear an eccentricity, and this one gives none.

- id: work-out-chevron-moment
  when: {moment_is_counted: true, moment_left_out: chevron}
  run: chevron_moment
  title: Moment on the weld
  authority: inference
  because: No moment is stated, so the shear is taken to act at the beam's axis.

- id: work-out-offset-moment
  when: {moment_is_counted: true, moment_left_out: offset}
  run: offset_moment
  title: Moment on the weld
  authority: inference
  because: No moment is stated, so the axial force is taken to act where the member's axis crosses the weld.

- id: work-out-unbalanced-moment
  when: {moment_is_counted: true, moment_left_out: unbalanced}
  run: unbalanced_moment
  title: Moment on the weld
  authority: specification
  source: {specification: Section J1.7}
  because: No moment is stated, so the force is taken to act midway between the side welds.

- id: work-out-moment-like-the-others
  when: {moment_is_counted: true, moment_left_out: like_others}
  run: like_others_moment
  title: Moment on the weld
  authority: inference
  because: No eccentricity is stated, so the largest of the other load cases is taken.
