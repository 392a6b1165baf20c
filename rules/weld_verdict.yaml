# The size that the chosen method asks for, and whether the weld provided is enough.

- id: chosen-method-decides
  for: {method: &methods [elastic, elastic_directional, plastic, plastic_interaction, icr, elliptical]}
  when: {weld.kind: fillet, weld.method: $method}
  then: {D_plain: {same_as: D_$method}}
  authority: inference
  because: The review recomputes the method that the designer chose.

- id: concentric-group-has-one-answer
  when:
    weld.kind: fillet
    weld.method: [plastic, plastic_interaction, elliptical]
    group: {not: line}
    has_moment: false
  then: {D_plain: {same_as: D_icr}}
  overrides: [chosen-method-decides]
  authority: inference
  because: These methods differ in how they spread a moment, and there is none.

- id: pjp-throat-decides
  when: {weld.kind: pjp}
  then: {D_plain: {same_as: D_pjp}}
  authority: specification
  source: {specification: Table J2.5}
  because: A PJP weld is sized by its effective throat.

- id: compare-methods
  for: {method: *methods}
  when: {weld.kind: fillet}
  run: method_ratio
  authority: inference
  because: Each method's ratio leaves out the ductility factor, so that the methods can be compared.

- id: check-weld-without-factor
  when: {weld.kind: [fillet, pjp]}
  run: plain_weld_strength
  authority: inference
  because: A weld that fails with no factor fails whatever the answer on the factor.

- id: check-weld-while-factor-is-open
  when: {weld.kind: [fillet, pjp], weld_ratio: unknown}
  run: plain_weld_strength
  role: strength
  title: Weld strength before any factor
  overrides: [check-weld-without-factor]
  authority: specification
  source: {specification: Section J2.4}
  because: The ratio can only rise once the open question is answered.

- id: check-weld-strength
  when: {weld.kind: [fillet, pjp]}
  run: weld_strength
  role: strength
  title: Weld strength
  authority: specification
  source: {specification: Section J2.4}
  grounds_when:
    - when: {plain_ratio: passes, weld_ratio: fails, engaged_only: true}
      authority: recommendation
      source: {fortney-muir-thornton: "Part 2, Axial Loads"}
    - when: {plain_ratio: passes, weld_ratio: fails, sizing: factored, ductility: [apply, do_not_apply]}
      authority: manual
      source: {manual: Part 13}
  because: The weld must be at least the size that its force needs.

- id: allow-for-own-length-reduction
  when: {joint: end_loaded, weld.kind: fillet}
  run: end_loaded_size
  role: information
  title: Size needed on a long weld
  authority: specification
  source: {specification: Eq. J2-1}
  because: The reduction for length depends on the size, so the equation is solved for it.

- id: required-size-of-end-loaded-weld
  when: {joint: end_loaded}
  then: {D_required: {same_as: D_end_loaded}}
  authority: specification
  source: {specification: Section J2.2b}
  because: A long end-loaded weld must be larger than its force alone would need.

- id: required-size-is-strength-size
  when: {joint: [plate_edge, in_plane]}
  then: {D_required: {same_as: D_strength}}
  authority: inference
  because: This is the smallest size that passes for strength, before minimum sizes.

- id: find-size-floor
  when: {weld.kind: [fillet, pjp]}
  run: size_floor
  authority: specification
  source: {specification: Section J2.2b}
  because: The minimum size, and the size of a capacity weld, hold whatever the load.

- id: size-for-every-case
  then: {D_for_sizing: {same_as: D_strength}}
  authority: inference
  because: One size must serve every load case.

- id: find-smallest-size
  when: {method_fails_to_check: false}
  run: smallest_size
  authority: inference
  because: A weld is drawn in standard sizes, and must serve every load case.

- id: find-smallest-factored-size
  when: [{ductility: judgment}, {factored_ratio: given}]
  run: smallest_factored_size
  authority: inference
  because: The cost of the cautious choice helps to make it.

- id: weld-is-overstressed
  when: [{plain_ratio: fails}, {weld_ratio: fails, D_develop: [given, absent]}, {weld_ratio: fails, sizing: [plain, effective_length]}]
  then: {weld_fails: true}
  overrides: [weld-is-not-overstressed]
  authority: specification
  source: {specification: Section J2.4}
  because: >-
    The ratio is over 1.00. If only the factor takes it there, the plate must be known, since a weld that develops
    it is enough.

- id: weld-is-not-overstressed
  then: {weld_fails: false}
  authority: inference
  because: No check shows the weld to be overstressed.

- id: weld-overstressed
  when: {weld_fails: true}
  finding:
    severity: fails
    title: The weld is overstressed
    cause: weld-size
    says:
      - The {weld.size} weld has a ratio of {weld_ratio}; it needs {D_required}.
      - {when: {weld_ratio: not_given}, text: "The {weld.size} weld has a ratio of {plain_ratio} before any ductility factor."}
      - when: {sizing: factored, plain_ratio: passes, weld_ratio: given, engaged_only: not_given}
        text: It would pass at {plain_ratio} without the ductility factor, which the Specification does not call for.
      - when: {engaged_only: true, plain_ratio: passes}
        text: Only the engaged share of {whitmore_engaged} is counted.
      - {when: {some_size_works: true}, text: "The smallest standard size that works is {smallest_size}."}
      - when: {some_size_works: true, smallest_size: {above: edge_maximum}}
        text: That is more than the edge allows, so the weld must be longer, or built out if the edge is 1/4 in. or more.
      - when: {some_size_works: true, smallest_size: {above: deepest_throat}}
        text: That is deeper than the plate allows without reinforcing fillets.
      - when: {some_size_works: false}
        text: No size works at this length, since a fillet counts for no more than a quarter of its length.
    request: Enlarge or lengthen the weld, and resubmit.
  authority: specification
  source: {specification: Section J2.4}
  grounds_when:
    - when: {plain_ratio: passes, engaged_only: true}
      authority: recommendation
      source: {fortney-muir-thornton: "Part 2, Axial Loads"}
    - when: {plain_ratio: passes, sizing: factored, ductility: [apply, do_not_apply]}
      authority: manual
      source: {manual: Part 13}
  because: The available strength of a weld must be at least its required strength.

- id: weld-larger-than-needed
  when:
    - &oversized
      weld.size: {above: smallest_size}
      weld_ratio: passes
      ductility: [apply, do_not_apply]
      capacity_weld: {not: [by_test, expected]}
      minimum_size: given
      has_load: true
      sized_for_rotation: absent
      factored_ratio: absent
      elliptical_moment_bearing: absent
    - {<<: *oversized, capacity_weld: expected, D_target: given}
  finding:
    severity: note
    title: The weld is larger than it need be
    cause: weld-economy
    says: A {weld.size} weld is specified, and {smallest_size} is enough for strength, minimum sizes included.
  yields_to:
    - intermittent-weld-in-bending
    - group-may-be-end-loaded
    - segments-run-across-member
    - hss-wall-has-one-face
    - pjp-throat-exceeds-plate
    - filler-metal-stronger-than-permitted
    - chevron-needs-its-moment
    - bracket-needs-eccentricity
    - short-tab-weld-needs-eccentricity
  authority: inference
  because: Weld metal grows with the square of the size, and a larger weld may need more passes.

- id: beam-end-weld-is-sized-for-rotation
  when: [{type: double_angle}, {type: [lapped_plate, bracket, other], element.family: [L, WT]}]
  then: {sized_for_rotation: true}
  authority: manual
  source: {manual: Parts 9 and 10}
  because: The welds of an angle, tee or seat at a simple beam end must also let it turn, so no smaller weld is advised.
