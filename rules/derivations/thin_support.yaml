# The dimensions that the checks of a flange, a web or an HSS wall read.

wall_width:
  wall-is-the-wide-face: {when: {support.wide: given}, take: support.wide}
  wall-is-the-narrow-face:
    when: {support.wide: {above: support.narrow}, support.face: narrow}
    take: support.narrow
    overrides: [wall-is-the-wide-face]

loaded_length:
  whole-plate-loads-the-support: {when: {support_bends: true, engaged_only: not_given}, take: weld.length}
  engaged-length-loads-the-support: {when: {support_bends: true, engaged_only: given}, take: engaged_length}

end_zone:
  end-zone-of-flange: {when: {support.part: flange}, take: flange_end_zone}
  end-zone-of-web: {when: {support.part: web}, take: web_end_zone}
  end-zone-of-wall: {when: {support.part: wall}, take: wall_end_zone}

support_strength:
  flange-sets-the-strength: {when: {support.part: flange}, take: flange_bending}
  web-sets-the-strength: {when: {support.part: web}, take: web_yield_line}
  wall-sets-the-strength: {when: {support.part: wall}, take: wall_plastification}

n_counted:
  whole-weld-counts: {when: {effective_sides: absent}, take: n}
  effective-weld-counts: {when: {effective_sides: [given, unknown]}, take: effective_sides}

run:
  find-flange-limits: {when: {joint: plate_edge, support.direction: across}, check: flange_limits}
  find-web-end-zone: {when: {joint: plate_edge, support.end_distance: given, support.part: web}, check: web_end_zone}
  find-wall-end-zone: {when: {joint: plate_edge, support.end_distance: given, support.part: wall}, check: wall_end_zone}
  compare-hss-with-chapter-k: {when: {joint: plate_edge, support.part: wall}, check: chapter_k_limits}
  measure-wall-under-tab: {when: {type: single_plate, support.family: HSS_rect}, check: tab_wall_slenderness}
  find-reaction-arm: {when: {type: single_plate, support.part: [web, wall]}, check: reaction_arm}
