# Where the choice of method matters, or the chosen one gives no result.

- id: method-gives-no-result
  cases:
    off_plate: {weld.kind: fillet, weld.method: elliptical, group: line, D_plain: absent}
    not_a_line: {weld.kind: fillet, weld.method: {not: icr}, group: {not: line}, D_plain: absent}
    no_equilibrium: {weld.kind: fillet, weld.method: icr, D_plain: absent}
    no_boundary:
      weld.kind: fillet
      weld.method: elliptical
      joint: plate_edge
      has_moment: true
      plain_ratio: passes
      boundary_moment: absent
  when: [off_plate, not_a_line, no_equilibrium, no_boundary]
  finding:
    severity: judgment
    title: The chosen method gives no result for this weld
    says:
      - when: [off_plate, no_boundary]
        text: The neutral axis of the elliptical model lies off the plate, where the model is not valid.
      - {when: {joint: member_end}, text: "A member end takes an elastic method, and needs stiffness about each loaded axis."}
      - when: {weld.method: {not: icr}, group: [parallel, C, L, box, segments]}
        text: The {weld.method} method is for one straight weld, and does not fit a weld group under this load.
      - when: {weld.method: icr, joint: {not: member_end}}
        text: The search for the instantaneous center did not reach equilibrium.
      - The weld's strength is not established.
    request: Check the weld by another method.
  authority: recommendation
  source: {callele: Comparison of Design Models}
  because: A method that is outside its range gives no number, and none is guessed.

- id: another-method-is-needed
  when:
    - {weld.kind: fillet, weld.method: elliptical, group: line, D_plain: absent}
    - {weld.kind: fillet, weld.method: {not: icr}, group: {not: line}, D_plain: absent}
    - {weld.kind: fillet, weld.method: icr, D_plain: absent}
    - weld.kind: fillet
      weld.method: elliptical
      joint: plate_edge
      has_moment: true
      plain_ratio: passes
      boundary_moment: absent
  ask: weld.method
  authority: inference
  because: The weld cannot be accepted until some method has checked it.

- id: weaker-center-may-exist
  when: {weld.method: icr, icr_in_doubt: true, ratio_elastic: fails}
  finding:
    severity: judgment
    title: The weld group may have a weaker instantaneous center
    says: Its ratio is {ratio_icr} at the center that was found, and {ratio_elastic} by the elastic method.
    request: Check the group by the elastic method, or with the load moved slightly each way.
  authority: inference
  because: A weaker way of turning all but balances this load, so a small change in the load may lower the strength.

- id: elastic-method-costs-weld
  when: {weld.method: [elastic, elastic_directional], size_by_icr: {below: smallest_size}, sized_for_rotation: absent}
  finding:
    severity: conservative
    severity_when:
      - {when: {weld.size: {at_most: size_by_icr}, weld_ratio: passes}, is: note}
    title: The elastic method costs weld
    cause: weld-size
    says:
      - >-
        The elastic method needs a {smallest_size} weld, and by the instantaneous center {size_by_icr} is enough
        for strength.
      - The provided weld's ratio is {weld_ratio} by the first and {icr_design_ratio} by the second.
    request: Consider checking the weld by the instantaneous center method.
  authority: manual
  source: {manual: Part 8, callele: Comparison of Design Models}
  because: The elastic method is safe, but it stops at the first point to reach its strength, and a weld is ductile.

- id: plastic-interaction-passes-what-icr-fails
  when: {weld.method: plastic_interaction, weld_ratio: passes, icr_design_ratio: fails, load_cases: given}
  finding:
    severity: judgment
    title: The weld passes only by the plastic interaction model
    cause: plastic-interaction
    says: Its ratio is {weld_ratio} by that model and {icr_design_ratio} by the instantaneous center.
    request: Justify the ductility that the model needs, or size the weld by the instantaneous center.
  authority: recommendation
  source: {callele: Comparison of Design Models}
  because: The model has the whole weld reach its strength, which asks more of the ends than they may have.

- id: plastic-interaction-leans-on-ductility
  when: {weld.kind: fillet, weld.method: plastic_interaction, group: line, has_moment: true}
  finding:
    severity: note
    title: The plastic interaction model leans on the weld's ductility
    cause: plastic-interaction
    says: >-
      The ratios with no factor are {ratio_plastic_interaction} by this model and {ratio_icr} by the instantaneous
      center.
  authority: recommendation
  source: {callele: Comparison of Design Models}
  because: On average it gives about 6% more strength than the Manual's Table 8-4.

- id: plastic-passes-what-icr-fails
  when: {weld.method: plastic, weld_ratio: passes, icr_design_ratio: fails, load_cases: given}
  finding:
    severity: note
    title: The choice of method decides whether the weld passes
    says: Its ratio is {weld_ratio} by the plastic method and {icr_design_ratio} by the instantaneous center.
  authority: recommendation
  source: {steel-quiz: Notes}
  because: The plastic method does not check that the deformations are compatible, and can give a few percent more.
