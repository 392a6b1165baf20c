# From a load case to the forces on the weld.

along:
  shear-runs-along: {when: {joint: [plate_edge, in_plane, member_end]}, take: load.shear}
  member-force-runs-along: {when: {joint: end_loaded}, take: load.axial}
  worked-shear-runs-along:
    when: {weld_takes: worked}
    take: edge_shear
    overrides: [shear-runs-along, member-force-runs-along]
    added_later: true

across:
  axial-runs-across: {when: {joint: [plate_edge, in_plane, member_end]}, take: load.axial}
  member-shear-runs-across: {when: {joint: end_loaded}, take: load.shear}
  worked-axial-runs-across:
    when: {weld_takes: worked}
    take: edge_axial
    overrides: [axial-runs-across, member-shear-runs-across]
    added_later: true
  stated-axial-takes-the-braces-sign:
    when: {weld_takes: stated}
    take: signed_axial
    overrides: [axial-runs-across, member-shear-runs-across]
    added_later: true

moment:
  moment-from-eccentricity: {when: {load.eccentricity: given}, take: eccentric_moment}
  moment-as-given: {when: {load.eccentricity: not_given}, take: load.moment}
  moment-from-geometry:
    for: {cause: [chevron, offset, unbalanced, like_others]}
    when: {moment_is_counted: true, moment_left_out: $cause, load.eccentricity: not_given}
    take: $cause_moment
    overrides: [moment-as-given]
    added_later: true
  moment-from-brace:
    when: {weld_takes: worked}
    take: edge_moment
    overrides: [moment-from-eccentricity, moment-from-geometry]
    added_later: true

moment_2:
  sideways-moment-as-given: {when: {joint: member_end, load.moment_2: given}, take: load.moment_2}
  sideways-moment-from-eccentricity:
    when: [{sideways_moment: {is: given, above: 0}}, {sideways_moment: {is: given, below: 0}}]
    take: sideways_moment
    overrides: [sideways-moment-as-given]

load_pattern:
  pattern-follows-loads: {when: {pattern_from_loads: given}, take: pattern_from_loads}
  pattern-waits-for-the-brace:
    when: {brace_given: true, pattern_from_loads: not_given, stated.load_pattern: not_given}
    take: pattern_from_loads
    yields_to: [end-loaded-welds-are-in-shear]
    added_later: true
  end-loaded-welds-are-in-shear: {when: {joint: end_loaded, pattern_from_loads: not_given}, is: shear}
  lone-shear-is-shear:
    when:
      pattern_from_loads: not_given
      loads: given
      brace_given: false
      load.axial: {at_least: 0, at_most: 0}
      load.moment: {at_least: 0, at_most: 0}
      load.eccentricity: not_given
    is: shear

has_moment:
  pattern-has-moment: {when: {load_pattern: [shear_bending, axial_bending, shear_axial_bending]}, is: true}
  pattern-has-no-moment: {when: {load_pattern: [shear, axial, shear_axial]}, is: false}

run:
  read-load-pattern: {check: load_pattern}
  combine-load-patterns: {check: pattern_envelope}
  find-edge-stress-signs: {when: {joint: plate_edge}, check: edge_stress_signs}
