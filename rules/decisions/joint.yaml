# What the weld is part of, and how its method works there.

- id: support-is-reviewed
  when: [{support_given: true}, {joint: [end_loaded, in_plane]}]
  then: {support_in_review: true}
  authority: inference
  because: A lapped joint loads both parts alike, and any support that is described is checked.

- id: support-is-left-out
  when: {support_given: false, joint: [plate_edge, member_end]}
  then: {support_in_review: false}
  authority: inference
  because: A plate edge or a member end can be reviewed without its support, whose checks are then listed as not made.

- id: line-on-angles-is-outstanding-legs
  when: {type: double_angle, group: line}
  then: {outstanding_legs: true}
  authority: manual
  source: {manual: "Part 10, Table 10-2"}
  because: One line on each of two angles is the weld along the toe of each outstanding leg.

- id: end-loaded-weld-is-its-whole-run
  when: {joint: end_loaded, weld.kind: fillet}
  then: {end_loaded_length: {same_as: weld.length}}
  authority: inference
  source: {specification: Section J2.2b}
  because: The ends take more than their share because the joint is long, whether or not its weld has gaps.

- id: inch-limits-pass-in-si
  when: {units: SI}
  then: {inch_limits_pass: true}
  authority: inference
  because: >-
    A joint that is drawn in inches and converted should get the same review, though the metric limits are
    rounded.

- id: hss-end-gets-no-increase
  when:
    - {hss_end_increase: false, element.family: HSS_rect, load.axial: {above: 0}}
    - {hss_end_increase: false, element.family: HSS_rect, joint: plate_edge, has_moment: true, edge_tension: true}
    - {hss_end_increase: false, element.family: HSS_rect, joint: member_end, has_moment: true}
  then: {increase_barred: true}
  overrides: [increase-is-allowed]
  authority: specification
  source: {specification: Sections J2.4 and K5}
  because: AISC 360-22 allows no directional increase at the end of a rectangular HSS in tension.

- id: weld-across-hss-gets-no-increase
  when: {joint: plate_edge, support.family: HSS_rect, support.direction: across}
  then: {increase_barred: true}
  overrides: [increase-is-allowed]
  added_later: true
  authority: specification
  source: {specification: Section K5}
  because: The effective length of a weld across a rectangular HSS goes with its strength with no increase.

- id: increase-is-allowed
  then: {increase_barred: false}
  authority: specification
  source: {specification: Section J2.4}
  because: The Specification does not bar the directional increase on this joint.

- id: barred-increase-is-not-counted
  when: {increase_barred: true}
  then: {directional: false}
  authority: specification
  source: {specification: Section J2.4}
  because: The Specification overrides the choice of method.

- id: icr-size-from-solver
  when: [{weld.kind: fillet, has_moment: true}, {weld.kind: fillet, line_orientation: inclined}]
  then: {D_icr: {same_as: D_solver}}
  overrides: [icr-size-from-formulas]
  authority: manual
  source: {manual: Part 8}
  because: The concentric formulas do not cover a moment, or lines at several angles.

- id: icr-size-from-formulas
  when: {weld.kind: fillet}
  then: {D_icr: {same_as: D_concentric}}
  authority: manual
  source: {manual: Part 8}
  because: With no moment, the Manual's tables use the Specification's concentric formulas.

- id: pjp-moment-is-elastic
  when: {weld.kind: pjp, weld.method: [elastic, elastic_directional]}
  then: {pjp_bending_divisor: 6}
  authority: inference
  because: The moment is distributed linearly, as the chosen method says.

- id: pjp-moment-is-plastic
  when: {weld.kind: pjp, weld.method: {not: [elastic, elastic_directional]}}
  then: {pjp_bending_divisor: 4}
  authority: inference
  because: The methods built on a fillet's deformation do not fit a groove weld, so the moment is taken as plastic.

- id: elastic-method-bounds-the-solver
  then: {D_solver_ceiling: {same_as: D_elastic}}
  authority: inference
  because: >-
    Under a nearly concentric load a group passes its peak before its first point breaks, and the load at that
    break can be less than the elastic method allows. The elastic result is then the better bound.

- id: beam-end-weld-is-sized-for-rotation
  when: [{type: double_angle}, {type: [lapped_plate, bracket, other], element.family: [L, WT]}]
  then: {sized_for_rotation: true}
  authority: manual
  source: {manual: Parts 9 and 10}
  because: The welds of an angle, tee or seat at a simple beam end must also let it turn, so no smaller weld is advised.
