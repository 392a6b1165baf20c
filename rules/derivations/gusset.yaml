# What the checks of a gusset's forces, its Whitmore section and a slotted HSS read.

gusset_edge:
  corner-edge-is-as-stated: {when: {type: corner_gusset, brace_given: true}, take: frame.edge}
  only-edge-is-on-the-beam:
    when: [{type: chevron_gusset, brace_given: true}, {brace_given: true, frame.distribution: beam_only}]
    is: beam
    overrides: [corner-edge-is-as-stated]

gusset_edges:
  edges-of-a-corner: {when: {type: corner_gusset, brace_given: true}, take: corner_edges}
  edge-of-a-chevron: {when: {type: chevron_gusset, brace_given: true}, take: chevron_edges}

beam_edge_centroid:
  beam-centroid-is-as-stated: {when: {type: corner_gusset, brace_given: true}, take: frame.alpha}
  beam-centroid-does-not-matter:
    when: {brace_given: true, frame.distribution: corner_work_point, frame.alpha: not_given, edge_is_stated: absent}
    is: 0
    overrides: [beam-centroid-is-as-stated]

column_edge_centroid:
  column-centroid-is-as-stated: {when: {type: corner_gusset, brace_given: true}, take: frame.beta}
  column-centroid-does-not-matter:
    when:
      - {brace_given: true, frame.distribution: beam_only}
      - {brace_given: true, frame.distribution: corner_work_point, frame.beta: not_given, edge_is_stated: absent}
    is: 0
    overrides: [column-centroid-is-as-stated]

own_edge_centroid:
  own-edge-is-on-the-beam: {when: {gusset_edge: beam, frame.alpha: given}, take: frame.alpha}
  own-edge-is-on-the-column: {when: {gusset_edge: column, frame.beta: given}, take: frame.beta}

whitmore_force:
  brace-loads-the-gusset: {when: {whitmore_part: support}, take: load.axial}
  member-loads-the-plate: {when: {whitmore_part: element}, take: resultant}

whitmore_start:
  spread-starts-at-the-welds: {when: {whitmore_part: support}, take: block_width}
  spread-starts-at-the-fasteners: {when: {whitmore_part: element}, take: whitmore.width}

whitmore_run:
  spread-runs-along-the-welds: {when: {whitmore_part: support}, take: block_length}
  spread-runs-along-the-fasteners: {when: {whitmore_part: element}, take: whitmore.length}

whitmore_limit:
  gusset-edge-limits-the-section: {when: {whitmore_part: support}, take: support.whitmore_width}
  weld-length-limits-the-section: {when: {whitmore_part: element}, take: weld.length}

whitmore_thickness:
  section-is-as-thick-as-its-part: {for: part, when: {whitmore_part: $part}, take: $part.thickness}

whitmore_Fy:
  section-is-of-its-parts-steel: {for: part, when: {whitmore_part: $part}, take: $part.Fy}

hss_depth:
  depth-is-the-wide-side: {when: {type: slotted_hss, element.wide: given}, take: element.wide}
  depth-is-the-narrow-side:
    when: {type: slotted_hss, element.wide: {above: element.narrow}, element.slotted_face: wide}
    take: element.narrow
    overrides: [depth-is-the-wide-side]

hss_breadth:
  breadth-is-the-narrow-side: {when: {type: slotted_hss, element.wide: given}, take: element.narrow}
  breadth-is-the-wide-side:
    when: {type: slotted_hss, element.wide: {above: element.narrow}, element.slotted_face: wide}
    take: element.wide
    overrides: [breadth-is-the-narrow-side]

member_count:
  one-member-on-each-face: {when: {joint: end_loaded}, take: weld.sides}
  slotted-hss-is-one-member: {when: {type: slotted_hss}, is: 1, overrides: [one-member-on-each-face]}

run:
  compare-whitmore-spreads: {when: {whitmore_part: given, edition: 360-22}, check: whitmore_spreads}
  gather-stated-edges: {when: {edge_is_stated: true}, check: stated_edges}
  find-work-point-couples:
    when: {brace_given: true, frame.distribution: [corner_work_point, beam_only]}
    check: work_point_couples
  find-weld-past-corner: {when: {own_edge_centroid: given}, check: weld_past_corner}
