# The Whitmore section: which part it is in, and whether it can fail the joint.

- id: brace-spreads-into-gusset
  when: {joint: end_loaded, support.family: plate, support.part: absent, block_width: given, block_length: given}
  then: {whitmore_part: support}
  authority: manual
  source: {manual: Part 9}
  because: The force spreads into the gusset from where the welds start.

- id: member-spreads-into-plate
  when: {joint: plate_edge, type: [hanger, brace_plate], whitmore.width: given}
  then: {whitmore_part: element}
  authority: manual
  source: {manual: Part 9}
  because: One member's force spreads into the plate, over no more than the weld's length.

- id: work-out-whitmore-section
  when: {whitmore_part: given}
  run: whitmore_section
  title: The Whitmore section
  authority: manual
  source: {manual: Part 9}
  because: The force spreads at 30° to each side, from the first fasteners to the last.

- id: work-out-whitmore-yielding
  when: {whitmore_part: given}
  run: whitmore_yielding
  title: Yielding of the Whitmore section
  leads_into: whitmore_demand
  authority: specification
  source: {specification: Sections J4.1 and J4.4}
  because: The plate must carry the member's force on that width.

- id: section-passes-only-with-wide-spread
  when: {edition: 360-22, load.axial: {above: 0}, whitmore_usual_ratio: fails, whitmore_wide_ratio: passes}
  then: {wide_spread_decides: true}
  authority: recommendation
  source: {specification: Commentary to Section J4.1}
  because: A plate in tension can yield enough to spread its force at 45°.

- id: check-whitmore-yielding
  when: {whitmore_part: given}
  run: whitmore_demand
  role: strength
  title: Yielding of the Whitmore section
  authority: specification
  source: {specification: Sections J4.1 and J4.4}
  because: The plate must carry the member's force on that width.

- id: compare-with-usual-whitmore-spread
  when: {wide_spread_decides: true}
  run: whitmore_demand
  role: advisory
  title: Yielding of the Whitmore section
  overrides: [check-whitmore-yielding]
  authority: recommendation
  source: {specification: Commentary to Section J4.1}
  because: The section passes with the wider spread that the Commentary allows.

- id: assume-gusset-held-on-two-edges
  when: {support.unbraced_length: given}
  assume: {support.K: 0.5}
  title: The gusset's effective length factor is 0.5
  authority: recommendation
  source: {design-guide-29: Example 5.1}
  because: This is one bound, and the joint is reviewed for the other too.

- id: effective-length-factor-is-not-stated
  when: {whitmore_part: support, support.unbraced_length: given, stated.K: not_given, load.axial: {below: 0}}
  both_ways:
    asks: support.K
    ways:
      - {says: "the gusset is held on two edges, with K = 0.5"}
      - {says: "the gusset is free to sway, with K = 1.2", suppose: {support.K: 1.2}}
  authority: recommendation
  source: {design-guide-29: Example 5.1, design-examples: "Version 13, Example II.C-5"}
  because: The factor depends on how many of the gusset's edges are held.

- id: check-whitmore-buckling
  when: {whitmore_part: support, load.axial: {below: 0}}
  run: whitmore_buckling
  role: strength
  title: Buckling of the gusset
  authority: specification
  source: {specification: Sections J4.4 and E3}
  because: The Whitmore section is taken as a column, as thick as the gusset.
