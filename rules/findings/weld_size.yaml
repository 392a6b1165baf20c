# Whether the weld provided is enough, or more than enough.

- id: weld-overstressed
  when: {weld_fails: true}
  finding:
    severity: fails
    title: The weld is overstressed
    cause: weld-size
    says:
      - The {weld.size} weld has a ratio of {weld_ratio}; it needs {D_required}.
      - when: {weld_ratio: not_given}
        text: The {weld.size} weld has a ratio of {plain_ratio} before any ductility factor.
      - when: {sizing: factored, plain_ratio: passes, weld_ratio: given, engaged_only: not_given}
        text: It would pass at {plain_ratio} without the ductility factor, which the Specification does not call for.
      - when: {weld.method: icr, has_moment: true, weld_ratio: {is: given, below: table_rounding_ratio}}
        text: That is within the 1% or so by which a coefficient read between the Manual's table entries can differ.
      - when: {weld.method: elastic, group_ratio_elastic_directional: passes}
        text: >-
          With the directional increase at each point, the ratio would be {group_ratio_elastic_directional}. If that is
          relied on, say so.
      - when: {weld.method: elastic, group_ratio_elastic_directional: passes, element.family: HSS_rect}
        text: AISC 360-22 does not allow it at the end of a rectangular HSS in tension.
      - when: {engaged_only: true, plain_ratio: passes}
        text: Only the engaged share of {whitmore_engaged} is counted.
      - {when: {some_size_works: true}, text: "The smallest standard size that works is {smallest_size}."}
      - when: {some_size_works: true, smallest_size: {above: edge_maximum}}
        text: >-
          That is more than the edge allows, so the weld must be longer, or built out if the edge is 1/4 in. or
          more.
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
    - weld.size: {above: smallest_size}
      weld_ratio: passes
      ductility: [apply, do_not_apply]
      capacity_weld: {not: [by_test, expected]}
      minimum_size: given
      has_load: true
      sized_for_rotation: absent
      factored_ratio: absent
      elliptical_moment_bearing: absent
    - weld.size: {above: smallest_size}
      weld_ratio: passes
      ductility: [apply, do_not_apply]
      capacity_weld: expected
      minimum_size: given
      has_load: true
      sized_for_rotation: absent
      factored_ratio: absent
      elliptical_moment_bearing: absent
      D_target: given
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
