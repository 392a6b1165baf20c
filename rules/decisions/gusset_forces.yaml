# From the brace force to the forces on this weld, and which forces the weld is checked for.

- id: assume-uniform-force-method
  when: {type: corner_gusset, brace_given: true}
  assume: {frame.distribution: uniform_force}
  title: The brace force is shared by the uniform force method
  authority: manual
  source: {manual: Part 13}
  because: It leaves no couple on the beam or the column.

- id: assume-like-braces
  when: {type: chevron_gusset, brace_given: true}
  assume: {frame.angle_2: {same_as: frame.angle}}
  title: Both braces have the same slope
  authority: inference
  because: A chevron usually meets its beam at midspan.

- id: assume-centered-work-point
  when: {type: chevron_gusset, brace_given: true}
  assume: {frame.offset: 0}
  title: The work point is behind the middle of the weld
  authority: inference
  because: A chevron gusset is usually centered on its work point.

- id: work-out-uniform-forces
  when: {frame.distribution: uniform_force, type: corner_gusset, brace_given: true}
  run: corner_forces
  role: information
  title: Forces on the gusset's edges, by the uniform force method
  leads_into: edge_forces
  authority: manual
  source: {manual: Part 13, design-guide-29: Example 5.1}
  because: The forces balance the brace, and leave no couple on the beam or the column.

- id: work-out-corner-work-point-forces
  when: {frame.distribution: corner_work_point, type: corner_gusset, brace_given: true}
  run: corner_forces
  role: information
  title: Forces on the gusset's edges, with the work point at its corner
  leads_into: edge_forces
  authority: manual
  source: {manual: "Part 13, Special Case 1"}
  because: The brace's line passes through the gusset's corner, so each edge carries shear alone.

- id: work-out-beam-only-forces
  when: {frame.distribution: beam_only, type: corner_gusset, brace_given: true}
  run: corner_forces
  role: information
  title: Forces on the gusset's one edge
  leads_into: edge_forces
  authority: manual
  source: {manual: "Part 13, Special Case 3"}
  because: The gusset is not connected to the column, so the beam takes the whole force.

- id: work-out-chevron-forces
  when: {type: chevron_gusset, brace_given: true}
  run: chevron_forces
  role: information
  title: Forces on the chevron's edge
  leads_into: edge_forces
  authority: inference
  source: {fortney-muir-thornton: Part 2}
  because: The braces meet at the work point, and the one edge carries what they bring.

- id: work-out-edge-forces
  when: {brace_given: true}
  run: edge_forces
  role: information
  title: Forces on this weld from the brace
  authority: inference
  because: This weld is on one of the gusset's edges.

- id: load-case-states-its-edge
  when:
    - {brace_given: true, stated.shear: given}
    - {brace_given: true, stated.axial: given}
    - {brace_given: true, stated.moment: given}
  then: {edge_is_stated: true}
  authority: inference
  because: One force on the weld is given, so those that are left out are zero.

- id: try-stated-edges-by-statics
  when: {edge_is_stated: true, frame_given: true}
  run: gusset_statics
  role: advisory
  title: Statics of the stated forces
  authority: manual
  source: {manual: Part 13}
  because: With the brace force and the frame, the stated forces can be shown to balance or not.

- id: brace-loads-the-weld
  when: {brace_given: true, edge_is_stated: absent}
  then: {weld_takes: worked}
  authority: manual
  source: {manual: Part 13}
  because: The load case gives the brace force, and no forces on the weld.

- id: stated-forces-load-the-weld
  when: {edge_is_stated: true, signed_axial: given}
  then: {weld_takes: stated}
  overrides: [brace-loads-the-weld]
  authority: manual
  source: {manual: Part 13}
  because: By the lower-bound theorem, a designer may choose any forces that balance.

- id: worked-forces-replace-unbalanced-ones
  when: {worked_forces_are_tried: true, balance_gap: {is: given, at_least: failing_ratio}}
  then: {weld_takes: worked}
  overrides: [stated-forces-load-the-weld]
  authority: inference
  because: Forces that do not balance are no lower bound.

- id: stated-forces-do-not-balance
  when: {balance_gap: {is: given, at_least: failing_ratio}}
  both_ways:
    asks: loads
    takes_worse: true
    ways:
      - {says: the weld carries the stated forces}
      - {says: the weld carries the forces that this review works from the brace, suppose: {worked_forces_are_tried: true}}
  authority: inference
  because: Until the stated forces are mended, the weld must also pass under a set that balances.
