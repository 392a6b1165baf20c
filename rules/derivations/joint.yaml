# The kind of joint, and where its welds lie.

joint:
  plate-edge-joint: {when: {type.joint: plate_edge}, is: plate_edge}
  end-loaded-joint: {when: {type.joint: end_loaded}, is: end_loaded}
  in-plane-group-joint: {when: {type.joint: in_plane}, is: in_plane}
  member-end-joint: {when: {type.joint: member_end}, is: member_end, added_later: true}

group:
  plate-edge-is-one-line: {when: {joint: plate_edge}, is: line}
  group-from-segments: {when: {joint: [end_loaded, in_plane], weld.segments: given}, is: segments}
  group-from-shape: {when: {joint: [end_loaded, in_plane], weld.segments: not_given}, take: weld.shape}
  member-end-stands: {when: {joint: member_end}, is: standing, added_later: true}

named_shape:
  shape-is-the-group: {when: {group: [line, parallel, C, L, box]}, take: group}
  shape-of-member-end:
    when: {group: standing, weld.segments: not_given, weld.shape: [line, parallel, C, L, box]}
    take: weld.shape

weld.length:
  length-from-segments: {when: {weld.segments: given}, take: longest_segment}

group_width:
  width-is-leg: {when: {named_shape: [C, L]}, take: weld.leg}
  width-is-spacing:
    when:
      - {named_shape: box}
      - {named_shape: parallel, has_moment: true}
      - {named_shape: parallel, weld.spacing: given}
    take: weld.spacing
    overrides: [width-is-end-weld, width-does-not-matter]
  width-is-end-weld:
    when: {named_shape: parallel, weld.end_weld: given}
    take: weld.end_weld
    overrides: [width-does-not-matter]
  width-does-not-matter: {when: {named_shape: [line, parallel]}, is: 0}

lines:
  lines-of-named-group: {when: {named_shape: [line, parallel, C, L, box]}, take: named_lines}
  lines-as-listed: {when: [{group: segments}, {group: standing, weld.segments: given}], take: weld.segments, overrides: [lines-of-named-group]}
  lines-all-round:
    for: {shape: [outline, circle]}
    when: {group: standing, weld.segments: not_given, weld.shape: $shape}
    take: $shape_lines
    overrides: [lines-of-named-group]
    added_later: true

n:
  stitched-faces: {when: {weld.intermittent_length: given}, take: stitched_sides}
  continuous-faces: {when: {weld.intermittent_length: not_given}, take: weld.sides}

piece_length:
  piece-is-a-stitch:
    when: {weld.intermittent_length: given}
    take: weld.intermittent_length
    authority: specification
    source: {specification: Section J2.2b}
  piece-is-the-weld: {when: {weld.intermittent_length: not_given}, take: weld.length}
  piece-runs-all-round:
    for: {shape: [outline, circle]}
    when: {joint: member_end, weld.shape: $shape, weld.segments: not_given, weld.intermittent_length: not_given}
    take: $shape_length
    overrides: [piece-is-the-weld]
    added_later: true

run:
  lay-out-outline: {when: {joint: member_end, weld.shape: outline, weld.segments: not_given}, check: outline_group}
  lay-out-circle: {when: {joint: member_end, weld.shape: circle, weld.segments: not_given}, check: circle_group}
  find-member-walls: {when: {joint: member_end}, check: member_walls}
  measure-segments: {when: {weld.segments: given}, check: segment_extent}
  lay-out-named-group: {when: {named_shape: [line, parallel, C, L, box]}, check: named_group, authority: manual, source: {manual: Part 8}}
  measure-group: {check: group_length}
  find-nearest-end-distance: {when: {type: corner_gusset}, check: nearest_end_distance}
  measure-pjp-throats: {when: {weld.kind: pjp}, check: pjp_throat_limit}
  measure-weld-slenderness:
    when: {weld.kind: fillet}
    check: weld_slenderness
    authority: specification
    source: {specification: Section J2.2b}
  measure-end-loaded-weld: {check: run_slenderness, authority: specification, source: {specification: Section J2.2b}}
  work-out-length-limits:
    when: {weld.kind: fillet}
    check: length_limits
    authority: specification
    source: {specification: Section J2.2b}
  find-longest-line-along: {when: {joint: in_plane}, check: longest_line_along}
  measure-segment-directions: {when: {joint: end_loaded, group: segments}, check: segment_directions}
  look-up-electrode: {check: electrode, authority: specification, source: {specification: Table J2.5}}
  look-up-edition:
    check: edition_provisions
    role: information
    authority: specification
    source: {specification: Table D3.1 and Section J2.4}
  find-strongest-filler:
    when: {weld.electrode: {not: [E60, E70, E80]}}
    check: strongest_filler
    authority: specification
    source: {specification: Table J2.5}
