# What kind of joint this is, where its welds lie, and what they carry.

- id: plate-edge-joint
  when: {type: [corner_gusset, chevron_gusset, brace_plate, hanger, bracket, single_plate, end_plate, other]}
  then: {joint: plate_edge}
  authority: inference
  because: The edge of a plate meets the face of its support in a tee.

- id: end-loaded-joint
  when: {type: [lapped_member, slotted_hss]}
  then: {joint: end_loaded}
  authority: inference
  because: The member's force runs along its welds, and enters them from one end.

- id: in-plane-group-joint
  when: {type: [double_angle, lapped_plate]}
  then: {joint: in_plane}
  authority: inference
  because: The parts lap, and the load lies in the plane of the weld group.

- id: support-is-reviewed
  when: [{support_given: true}, {joint: [end_loaded, in_plane]}]
  then: {support_in_review: true}
  authority: inference
  because: A lapped joint loads both parts alike, and any support that is described is checked.

- id: support-is-left-out
  when: {support_given: false, joint: plate_edge}
  then: {support_in_review: false}
  authority: inference
  because: A plate edge can be reviewed without its support, whose checks are then listed as not made.

- id: line-on-angles-is-outstanding-legs
  when: {type: double_angle, group: line}
  then: {outstanding_legs: true}
  authority: manual
  source: {manual: "Part 10, Table 10-2"}
  because: One line on each of two angles is the weld along the toe of each outstanding leg.

# The weld group

- id: plate-edge-is-one-line
  when: {joint: plate_edge}
  then: {group: line}
  authority: inference
  because: The welds on the two faces of a plate edge act as one line.

- id: group-from-segments
  when: {joint: [end_loaded, in_plane], weld.segments: given}
  then: {group: segments}
  authority: inference
  because: The group is the lines that are listed.

- id: group-from-shape
  when: {joint: [end_loaded, in_plane], weld.segments: not_given}
  then: {group: {same_as: weld.shape}}
  authority: inference
  because: The group is the shape that is named.

- id: measure-segments
  when: {weld.segments: given}
  run: segment_extent
  authority: inference
  because: A listed group has no one length, so its longest line stands for it.

- id: length-from-segments
  when: {weld.segments: given}
  then: {weld.length: {same_as: longest_segment}}
  authority: inference
  because: The longest line is the group's characteristic length.

- id: width-is-leg
  when: {group: [C, L]}
  then: {group_width: {same_as: weld.leg}}
  authority: inference
  because: A C or L group is as wide as its legs are long.

- id: width-is-spacing
  when: [{group: box}, {group: parallel, has_moment: true}, {group: parallel, weld.spacing: given}]
  then: {group_width: {same_as: weld.spacing}}
  overrides: [width-is-end-weld, width-does-not-matter]
  authority: inference
  because: The spacing of the lines sets their resistance to a moment.

- id: width-is-end-weld
  when: {group: parallel, weld.end_weld: given}
  then: {group_width: {same_as: weld.end_weld}}
  overrides: [width-does-not-matter]
  authority: inference
  because: An end weld spans between the two lines.

- id: width-does-not-matter
  when: {group: [line, parallel]}
  then: {group_width: 0}
  authority: inference
  because: With no moment, the strength of parallel lines does not depend on their spacing.

- id: lay-out-named-group
  when: {group: {not: segments}}
  run: named_group
  authority: manual
  source: {manual: Part 8}
  because: The named shapes are those of the Manual's tables.

- id: lines-of-named-group
  when: {group: {not: segments}}
  then: {lines: {same_as: named_lines}}
  authority: inference
  because: The lines follow from the shape and its dimensions.

- id: lines-as-listed
  when: {group: segments}
  then: {lines: {same_as: weld.segments}}
  authority: inference
  because: The lines are as listed.

- id: measure-group
  run: group_length
  authority: inference
  because: End returns are not counted.

- id: count-stitches
  when: {weld.intermittent_length: given}
  run: intermittent_weld
  title: Intermittent weld
  authority: inference
  because: The pieces are treated as a continuous weld of the same total length, spread evenly.

- id: stitched-faces
  when: {weld.intermittent_length: given}
  then: {n: {same_as: stitched_sides}}
  authority: inference
  because: Only the welded share of each face carries load.

- id: continuous-faces
  when: {weld.intermittent_length: not_given}
  then: {n: {same_as: weld.sides}}
  authority: inference
  because: Each welded face carries an equal share.

- id: piece-is-a-stitch
  when: {weld.intermittent_length: given}
  then: {piece_length: {same_as: weld.intermittent_length}}
  authority: specification
  source: {specification: Section J2.2b}
  because: The limits on length apply to each piece of an intermittent weld.

- id: piece-is-the-weld
  when: {weld.intermittent_length: not_given}
  then: {piece_length: {same_as: weld.length}}
  authority: inference
  because: A continuous weld is one piece.

# The load

- id: shear-runs-along
  when: {joint: [plate_edge, in_plane]}
  then: {along: {same_as: load.shear}}
  authority: inference
  because: Shear acts along the weld's length.

- id: axial-runs-across
  when: {joint: [plate_edge, in_plane]}
  then: {across: {same_as: load.axial}}
  authority: inference
  because: Axial force acts across the weld's length.

- id: member-force-runs-along
  when: {joint: end_loaded}
  then: {along: {same_as: load.axial}}
  authority: inference
  because: An end-loaded member's own force is shear on its welds.

- id: member-shear-runs-across
  when: {joint: end_loaded}
  then: {across: {same_as: load.shear}}
  authority: inference
  because: Shear in an end-loaded member acts across its welds.

- id: work-out-eccentric-moment
  when: {load.eccentricity: given}
  run: eccentric_moment
  title: Moment on the weld
  authority: inference
  because: The shear acts at a distance from the weld's centroid.

- id: moment-from-eccentricity
  when: {load.eccentricity: given}
  then: {moment: {same_as: eccentric_moment}}
  authority: inference
  because: The moment is the shear times its eccentricity.

- id: moment-as-given
  when: {load.eccentricity: not_given}
  then: {moment: {same_as: load.moment}}
  authority: inference
  because: The moment is as given.

- id: work-out-resultant
  run: load_resultant
  title: Resultant force
  authority: inference
  because: The shear and the axial force act together.

- id: read-load-pattern
  run: load_pattern
  authority: inference
  because: A component under 1% of the peak force counts as absent.

- id: pattern-follows-loads
  when: {pattern_from_loads: given}
  then: {load_pattern: {same_as: pattern_from_loads}}
  authority: inference
  because: The loads say what the weld carries, whatever is stated.

- id: end-loaded-welds-are-in-shear
  when: {joint: end_loaded, pattern_from_loads: not_given}
  then: {load_pattern: shear}
  authority: inference
  because: An end-loaded member's force runs along its welds.

- id: lone-shear-is-shear
  when:
    pattern_from_loads: not_given
    loads: given
    load.axial: {at_least: 0, at_most: 0}
    load.moment: {at_least: 0, at_most: 0}
    load.eccentricity: not_given
  then: {load_pattern: shear}
  authority: inference
  because: Only a shear is given, though the kind of joint is not yet known.

- id: pattern-has-moment
  when: {load_pattern: [shear_bending, axial_bending, shear_axial_bending]}
  then: {has_moment: true}
  authority: inference
  because: The load pattern includes bending.

- id: pattern-has-no-moment
  when: {load_pattern: [shear, axial, shear_axial]}
  then: {has_moment: false}
  authority: inference
  because: The load pattern has no bending.

- id: combine-load-patterns
  run: pattern_envelope
  authority: inference
  because: A statement about the connection covers all of its load cases.

- id: find-edge-stress-signs
  when: {joint: plate_edge}
  run: edge_stress_signs
  authority: inference
  because: A moment puts one end of the weld in tension and the other in compression.
