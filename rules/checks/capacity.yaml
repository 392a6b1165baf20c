# The size of weld that develops the plate, and whether the weld provided does.

- id: work-out-transverse-strength
  when: {weld.kind: fillet}
  run: transverse_fillet_strength
  authority: specification
  source: {specification: Section J2.4}
  because: A fillet is half as strong again across its axis.

- id: size-to-develop-part
  for: part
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
  when:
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

- id: size-to-develop-expected-strength
  when: {capacity_weld: expected}
  run: develop_expected
  title: Size that develops the expected strength
  authority: specification
  source: {seismic-provisions: Section F2.6c.4}
  grounds_when:
    - {when: {seismic_rule_binds: false}, authority: inference, source: {seismic-provisions: Section F2.6c.4}}
  because: The weld's available shear strength is set equal to the plate's expected shear strength.

- id: check-capacity-size
  when:
    - {capacity_weld: [yield, elastic]}
    - {capacity_weld: expected, weak_axis_method: false, seismic_rule_binds: true}
  run: develop_size
  role: limit
  title: Capacity weld size
  authority: recommendation
  source: {fortney-muir-thornton: Part 3}
  grounds_when:
    - {when: {capacity_weld: expected}, authority: specification, source: {seismic-provisions: Section F2.6c.4}}
  because: The weld must be at least the size that develops the part.

- id: compare-with-recommended-size
  when:
    - {capacity_weld: five_eighths}
    - {capacity_weld: expected, weak_axis_method: true}
    - {capacity_weld: expected, seismic_rule_binds: false}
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
