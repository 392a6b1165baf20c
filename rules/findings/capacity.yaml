# Welds that must develop the plate.

- id: capacity-weld-undersized
  when: {capacity_weld: [yield, elastic, expected], develop_ratio: fails}
  finding:
    severity: fails
    severity_when:
      - {when: [{capacity_weld: expected, weak_axis_method: true}, {seismic_rule_binds: false}], is: judgment}
    title: The weld does not develop the plate
    cause: capacity
    says:
      - when: {D_yield_weaker: absent}
        text: The weld is {weld.size}, and developing the {element.thickness} element takes {D_develop}.
      - when: {D_yield_weaker: given}
        text: The weld is {weld.size}, and developing the weaker of the two parts takes {D_develop}.
      - {when: {D_effective: {below: D}}, text: "At its length it counts as {D_effective}."}
      - when: {D_target: given, some_size_works: true}
        text: The smallest standard size that works is {smallest_size}.
      - when: {D_target: given, some_size_works: true, smallest_size: {above: edge_maximum}}
        text: That is more than the edge allows, so the weld must be built out.
      - when: {some_size_works: false}
        text: No size works at this length, since a fillet counts for no more than a quarter of its length.
      - when: {capacity_weld: expected, weak_axis_method: false}
        text: The weak-axis method of Carter, Muir and Dowswell is the way to justify less.
      - when: {capacity_weld: expected, weak_axis_method: true}
        text: >-
          It is said to be justified by the weak-axis method of Carter, Muir and Dowswell, which is not checked
          here.
      - when: {seismic_rule_binds: false}
        text: >-
          The Seismic Provisions ask this of a gusset that is welded directly to a flange, and this joint is of
          another kind.
    request:
      - when: [{D_target: given, seismic_rule_binds: true}, {D_target: given, seismic_rule_binds: absent}]
        text: Enlarge the weld, and resubmit.
      - when: {D_target: given, seismic_rule_binds: false}
        text: Enlarge the weld, or show how the joint takes the brace's buckling.
      - {when: {D_target: not_given}, text: Provide the weak-axis calculation.}
  authority: recommendation
  source: {fortney-muir-thornton: Part 3}
  grounds_when:
    - {when: {seismic_rule_binds: false}, authority: inference, source: {seismic-provisions: Section F2.6c.4}}
    - when: {capacity_weld: expected}
      authority: specification
      source: {seismic-provisions: Section F2.6c.4, carter-muir-dowswell: ""}
  because: A capacity weld is there to make the plate yield before the weld breaks.

- id: single-plate-weld-below-five-eighths
  when: {capacity_weld: five_eighths, develop_ratio: fails}
  finding:
    severity: judgment
    title: The single plate's weld is under 5/8 of its thickness
    cause: capacity
    says:
      - The weld is {weld.size}, and the rule asks for {D_develop} on the {element.thickness} plate.
      - {when: {has_moment: true}, text: "For the reaction and its moment, the weld's ratio is {weld_ratio}."}
      - when: {some_size_works: true}
        text: The smallest standard size that meets the rule and the load is {smallest_size}.
    request: Enlarge the weld, or show how the connection takes the beam's end rotation.
  authority: manual
  source: {manual: Part 10, fortney-muir-thornton: "Part 3, Single-Plate Shear Connections"}
  because: >-
    The rule is a recommendation, and one way to meet the Specification's call for rotation capacity. A smaller
    weld must carry the reaction's moment.

- id: weld-qualified-by-test
  when: {capacity_weld: by_test}
  finding:
    severity: judgment
    title: The weld belongs to a connection that is qualified by test
    says: No formula here shows that this weld of an IMF or SMF joint is adequate.
    request: Show that the weld is as the prequalified connection of AISC 358, or its qualifying test, requires.
  authority: specification
  source: {aisc-358: "", seismic-provisions: Section K2}
  because: The weld must keep its strength through large inelastic rotations, which only testing establishes.

- id: seismic-brace-force-not-checked
  when: {seismic: scbf_out_of_plane, joint: [end_loaded, in_plane]}
  finding:
    severity: judgment
    title: The seismic force on this weld is not checked
    says: >-
      The rule for an SCBF gusset's edge does not apply to a lapped joint, which was checked for the given loads
      only.
    request: Confirm that those loads are the ones that the Seismic Provisions require.
  authority: inference
  source: {seismic-provisions: Section F2.6c.4}
  because: That section covers the welds between a gusset and the beam or column.
