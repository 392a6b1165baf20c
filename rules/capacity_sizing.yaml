# The size of weld that develops the plate, and whether the weld provided does.

- id: work-out-transverse-strength
  when: {weld.kind: fillet}
  run: transverse_fillet_strength
  authority: specification
  source: {specification: Section J2.4}
  because: A fillet is half as strong again across its axis.

- id: fillet-strength-along
  when: {weld.kind: fillet}
  then: {r_along: {same_as: r_fillet}}
  authority: inference
  because: A fillet develops shear at its longitudinal strength.

- id: fillet-strength-across
  when: {weld.kind: fillet, increase_barred: false}
  then: {r_across: {same_as: r_fillet_transverse}}
  authority: recommendation
  source: {fortney-muir-thornton: Eq. 27}
  because: A fillet develops tension at its transverse strength.

- id: barred-fillet-strength-across
  when: {weld.kind: fillet, increase_barred: true}
  then: {r_across: {same_as: r_fillet}}
  authority: specification
  source: {specification: Section J2.4}
  because: The directional increase is barred here, so it cannot help to develop the wall.

- id: pjp-strength-along
  when: {weld.kind: pjp}
  then: {r_along: {same_as: r_pjp_shear}}
  authority: recommendation
  source: {fortney-muir-thornton: Part 3}
  because: A PJP weld can develop a part too.

- id: pjp-strength-across
  when: {weld.kind: pjp}
  then: {r_across: {same_as: r_pjp_tension}}
  authority: specification
  source: {specification: Table J2.5}
  because: A PJP weld develops tension at its strength normal to its axis.

- id: size-to-develop-part
  for: {part: [element, support]}
  when: {weld.kind: [fillet, pjp]}
  run: develop_yield
  title: Size that develops the $part
  authority: recommendation
  source: {fortney-muir-thornton: "Eq. 26, 27 and 30"}
  because: The weld's available strength is set equal to the part's in yielding.

- id: size-to-develop-member
  when: {member: given}
  run: develop_member
  title: Size that develops the member
  authority: inference
  source: {fortney-muir-thornton: "Part 3, Typical Conditions"}
  because: A member that yields in tension can deliver no more force to its welds.

- id: size-to-develop-weaker-part
  when: &two_parts
    - {joint: [end_loaded, in_plane], capacity_weld: [yield, none]}
    - {support_in_review: true, support_continuous: false, capacity_weld: [yield, none]}
  run: develop_weaker_part
  title: Size that develops the weaker part
  authority: recommendation
  source: {fortney-muir-thornton: "Part 3, Typical Conditions"}
  because: A weld need only develop the weaker of the parts that it joins.

- id: size-to-develop-first-yield
  when: {capacity_weld: elastic}
  run: develop_first_yield
  title: Size that develops first yield
  authority: recommendation
  source: {fortney-muir-thornton: Eq. 28 and 29}
  because: The weld's plastic moment is set equal to the plate's elastic moment.

- id: size-by-five-eighths
  when: [{capacity_weld: five_eighths}, {type: single_plate, weld.kind: fillet}]
  run: develop_five_eighths
  title: Size by the 5/8 t rule
  authority: manual
  source: {manual: Part 10}
  because: The rule is for two E70 fillets, and is scaled for any other weld.

- id: compare-tab-weld-with-five-eighths
  run: five_eighths_ratio
  authority: manual
  source: {manual: Part 10}
  because: Only a weld of this size may leave out the reaction's moment, whatever it is meant to develop.

- id: size-to-develop-expected-strength
  when: {capacity_weld: expected}
  run: develop_expected
  title: Size that develops the expected strength
  authority: specification
  source: {seismic-provisions: Section F2.6c.4}
  grounds_when:
    - when: {seismic_rule_binds: false}
      authority: inference
      source: {seismic-provisions: Section F2.6c.4}
  because: The weld's available shear strength is set equal to the plate's expected shear strength.

- id: develop-the-weaker-part
  when: *two_parts
  then: {D_develop: {same_as: D_yield_weaker}}
  overrides: [develop-the-element]
  authority: recommendation
  source: {fortney-muir-thornton: "Part 3, Typical Conditions"}
  because: Either part can be the one that yields.

- id: develop-the-element
  when: {capacity_weld: [yield, none]}
  then: {D_develop: {same_as: D_yield_element}}
  authority: inference
  because: On a support that runs on past the weld, the plate is the part that yields.

- id: develop-first-yield
  when: {capacity_weld: elastic}
  then: {D_develop: {same_as: D_first_yield}}
  authority: recommendation
  source: {fortney-muir-thornton: Eq. 29}
  because: First yield is all that is wanted.

- id: develop-by-five-eighths
  when: {capacity_weld: five_eighths}
  then: {D_develop: {same_as: D_five_eighths}}
  authority: manual
  source: {manual: Part 10}
  because: The 5/8 t rule applies.

- id: develop-expected-strength
  when: {capacity_weld: expected}
  then: {D_develop: {same_as: D_expected}}
  authority: specification
  source: {seismic-provisions: Section F2.6c.4}
  because: The expected strength applies.

- id: capacity-size-is-the-target
  when:
    - {capacity_weld: [yield, elastic, five_eighths]}
    - {capacity_weld: expected, weak_axis_method: false}
  then: {D_target: {same_as: D_develop}}
  authority: inference
  because: A capacity weld is no smaller than this, whatever its load.

- id: check-capacity-size
  when: [{capacity_weld: [yield, elastic]}, {capacity_weld: expected, weak_axis_method: false, seismic_rule_binds: true}]
  run: develop_size
  role: limit
  title: Capacity weld size
  authority: recommendation
  source: {fortney-muir-thornton: Part 3}
  grounds_when:
    - when: {capacity_weld: expected}
      authority: specification
      source: {seismic-provisions: Section F2.6c.4}
  because: The weld must be at least the size that develops the part.

- id: compare-with-recommended-size
  when: [{capacity_weld: five_eighths}, {capacity_weld: expected, weak_axis_method: true}, {capacity_weld: expected, seismic_rule_binds: false}]
  run: develop_size
  role: advisory
  title: Recommended weld size
  authority: recommendation
  source: {fortney-muir-thornton: "Part 3, Special Conditions"}
  because: A smaller weld can be justified, so falling short is a matter of judgment.

- id: see-whether-weld-develops-plate
  when: {capacity_weld: none, joint: plate_edge}
  run: develop_size
  authority: manual
  source: {manual: Part 13}
  because: A weld that happens to develop the plate needs no ductility factor.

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
      - {when: {D_target: given, some_size_works: true}, text: "The smallest standard size that works is {smallest_size}."}
      - when: {D_target: given, some_size_works: true, smallest_size: {above: edge_maximum}}
        text: That is more than the edge allows, so the weld must be built out.
      - when: {some_size_works: false}
        text: No size works at this length, since a fillet counts for no more than a quarter of its length.
      - when: {capacity_weld: expected, weak_axis_method: false}
        text: The weak-axis method of Carter, Muir and Dowswell is the way to justify less.
      - when: {capacity_weld: expected, weak_axis_method: true}
        text: It is said to be justified by the weak-axis method of Carter, Muir and Dowswell, which is not checked here.
      - when: {seismic_rule_binds: false}
        text: The Seismic Provisions ask this of a gusset that is welded directly to a flange, and this joint is of another kind.
    request:
      - {when: [{D_target: given, seismic_rule_binds: true}, {D_target: given, seismic_rule_binds: absent}], text: "Enlarge the weld, and resubmit."}
      - {when: {D_target: given, seismic_rule_binds: false}, text: "Enlarge the weld, or show how the joint takes the brace's buckling."}
      - {when: {D_target: not_given}, text: "Provide the weak-axis calculation."}
  authority: recommendation
  source: {fortney-muir-thornton: Part 3}
  grounds_when:
    - when: {seismic_rule_binds: false}
      authority: inference
      source: {seismic-provisions: Section F2.6c.4}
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
    says: The rule for an SCBF gusset's edge does not apply to a lapped joint, which was checked for the given loads only.
    request: Confirm that those loads are the ones that the Seismic Provisions require.
  authority: inference
  source: {seismic-provisions: Section F2.6c.4}
  because: That section covers the welds between a gusset and the beam or column.
