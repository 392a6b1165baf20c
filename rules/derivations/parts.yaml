# The dimensions and forces that the base metal, member and support checks read.

faces_$part:
  faces-are-own-faces: {take: own_faces_$part}

D_behind_$part:
  twin-weld-behind: {when: {own_faces_$part: 2}, take: D}
  no-weld-behind: {when: {own_faces_$part: 1, faces_$part: 1}, is: 0}

D_plain_behind_$part:
  twin-weld-needs-the-same: {when: {own_faces_$part: 2}, take: D_plain}
  no-weld-needed-behind: {when: {own_faces_$part: 1, faces_$part: 1}, is: 0}

D_behind_support:
  opposite-weld-behind: {when: {own_faces_support: 1, faces_support: 2}, take: D_opposite}

D_plain_behind_support:
  opposite-weld-needs-its-own: {when: {own_faces_support: 1, faces_support: 2}, take: D_opposite_required}

force_behind_$part:
  no-shear-behind: {is: 0}

force_behind_support:
  opposite-shear-adds:
    when: {opposite_given: true}
    take: support.opposite.shear
    overrides: [no-shear-behind]
    authority: recommendation
    source: {fortney-webinar: Single plates on a column web}

counted_share_support:
  support-is-checked-on-whole-length: {is: 1}

counted_share_element:
  plate-is-checked-on-engaged-length: {when: {engaged_only: true}, take: whitmore_engaged}
  plate-is-checked-on-effective-width:
    when: [{effective_share: {is: given, below: whitmore_engaged}, engaged_only: true}, {effective_share: given, engaged_only: absent}]
    take: effective_share
    overrides: [plate-is-checked-on-engaged-length]
    authority: specification
    source: {specification: Section K1.2a}

edge_width:
  edge-is-as-wide-as-the-bar: {when: {joint: plate_edge, element.width: given}, take: element.width}
  edge-is-as-deep-as-the-beam:
    when: {type: end_plate, element.width: not_given, element.face_width: given}
    take: element.face_width

edge_thickness:
  weld-runs-along-the-element: {take: element.thickness}
  weld-runs-along-the-flange:
    when: {support.part: flange, element.width: {is: given, above: support.face_width}, support.face_width: given}
    take: support.thickness
    overrides: [weld-runs-along-the-element]
    authority: specification
    source: {specification: Section J2.2b}

block_length:
  block-is-as-long-as-the-welds: {when: {group: parallel}, take: weld.length}
  block-is-as-long-as-the-side-welds: {when: {group: segments}, take: side_weld_mean}

block_width:
  block-is-as-wide-as-the-side-welds:
    when: {side_weld_spacing: given}
    take: side_weld_spacing
    overrides: [block-is-as-wide-as-the-member, block-is-as-wide-as-the-hss, block-is-as-wide-as-the-shape]
    added_later: true
  block-is-as-wide-as-the-welds: {when: {weld.spacing: given}, take: weld.spacing}
  block-is-as-wide-as-the-member:
    when:
      - {weld.spacing: not_given, member_width: given}
      - {weld.spacing: {is: given, above: member_width}, member_width: given}
    take: member_width
    overrides: [block-is-as-wide-as-the-welds]
  block-is-as-wide-as-the-hss:
    when:
      - {type: slotted_hss, weld.spacing: not_given, member_width: not_given}
      - {type: slotted_hss, weld.spacing: {is: given, above: hss_depth}, member_width: not_given}
    take: hss_depth
    overrides: [block-is-as-wide-as-the-welds]
  block-is-as-wide-as-the-shape:
    when:
      - {type: lapped_member, element.face_width: given, member_width: not_given, weld.spacing: not_given}
      - {type: lapped_member, element.face_width: given, member_width: not_given, weld.spacing: {is: given, above: element.face_width}}
    take: element.face_width
    overrides: [block-is-as-wide-as-the-welds]

member:
  member-is-a-bar: {when: {type: lapped_member, element.family: plate, element.width: given}, is: bar}
  member-is-an-angle: {when: {type: lapped_member, element.family: L}, is: angle}

member_area:
  area-of-bar: {when: {member: bar}, take: bar_area}
  area-of-angle: {when: {member: angle}, take: element.area}
  area-of-hss: {when: {type: slotted_hss}, take: element.area, overrides: [area-of-bar], added_later: true}

member_width:
  width-of-bar: {when: {member: bar}, take: element.width}
  width-of-angle: {when: {member: angle}, take: element.leg}

member_eccentricity:
  eccentricity-of-bar: {when: {member: bar}, take: bar_eccentricity}
  eccentricity-of-angle: {when: {member: angle}, take: element.x_bar}

U:
  take-shear-lag-factor:
    for: {case: [stepped, continuous, general, slotted, slotted_earlier]}
    when: {shear_lag: $case}
    take: U_$case
    authority: specification
    source: {specification: Table D3.1}

web_yielding_force:
  whole-force-yields-the-web: {take: web_force, authority: specification, source: {specification: Section J10.2}}

web_crippling_force:
  compression-cripples-the-web:
    take: web_compression
    authority: specification
    source: {specification: Section J10.3}

thinner_part:
  element-is-thinner:
    when: [{support_in_review: false}, {element.thickness: {at_most: support.thickness}}]
    take: element.thickness
    overrides: [support-is-thinner]
    authority: specification
    source: {specification: Table J2.4}
  support-is-thinner:
    when: {element.thickness: {above: support.thickness}}
    take: support.thickness
    authority: specification
    source: {specification: Table J2.4}

run:
  measure-member-welds:
    when: {member: given}
    check: member_welds
    authority: specification
    source: {specification: Table D3.1}
  locate-compression-block: {when: {web_check: elliptical}, check: compression_block_position}
  measure-engaged-length: {when: {engaged_only: true}, check: engaged_length}
  measure-side-welds: {when: {joint: end_loaded, group: segments}, check: side_welds}
  find-longest-plate-across: {when: {joint: [plate_edge, member_end]}, check: longest_across}
  find-widest-group: {when: {type: [member_end, slotted_hss]}, check: widest_group}
  find-support-overhang: {when: {joint: plate_edge, support.direction: along}, check: weld_past_end}
  find-longest-edge: {when: {edge_width: given}, check: longest_edge}
  find-lines-on-top-of-each-other: {when: {group: segments, joint: [end_loaded, in_plane]}, check: doubled_length}
  rate-support-for-this-joint-alone:
    when: {base_metal_support: not_a_limit_state, opposite_given: true, support.opposite.shear: unknown}
    check: own_support_shear
