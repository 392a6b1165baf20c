# Must the weld develop the plate?

- id: moment-frame-weld-is-tested
  when: {seismic: moment_frame}
  then: {capacity_weld: by_test}
  overrides: [cjp-weld-develops-plate]
  authority: specification
  source: {aisc-358: "", fortney-muir-thornton: "Part 3, Large Inelastic Rotations"}
  because: The joints of intermediate and special moment frames are qualified by test, not by a weld formula.

- id: cjp-weld-develops-plate
  when: {weld.kind: cjp}
  then: {capacity_weld: cjp}
  overrides: [scbf-gusset-takes-expected-strength]
  authority: specification
  source: {specification: Table J2.5}
  because: The base metal controls the strength of a CJP groove weld, so there is no size to check.

- id: scbf-gusset-takes-expected-strength
  when: {joint: plate_edge, seismic: scbf_out_of_plane}
  then: {capacity_weld: expected}
  overrides: [single-plate-takes-five-eighths, first-yield-is-enough, weld-is-sized-for-load]
  authority: specification
  source: {seismic-provisions: Section F2.6c.4}
  grounds_when:
    - {when: {seismic_rule_binds: false}, authority: inference, source: {seismic-provisions: Section F2.6c.4}}
  because: >-
    A brace that buckles out of plane folds the gusset about its welds, which must outlast the plate at its
    expected strength.

- id: single-plate-takes-five-eighths
  when:
    capacity_by_purpose: true
    type: single_plate
    weld.kind: fillet
    element.Fy: {at_most: five_eighths_highest_Fy}
  then: {capacity_weld: five_eighths}
  overrides: [weld-develops-yield]
  authority: manual
  source: {manual: Part 10, fortney-muir-thornton: "Part 3, Single-Plate Shear Connections"}
  because: >-
    At a simple beam end the rotation is limited. A weld of 5/8 of the thickness lets a plate of up to Grade 50
    yield enough to take it.

- id: first-yield-is-enough
  when: {capacity_by_purpose: true, develops: elastic, type: [bracket, other], load_pattern: [shear, shear_bending]}
  then: {capacity_weld: elastic}
  overrides: [weld-develops-yield]
  authority: recommendation
  source: {fortney-muir-thornton: Eq. 29}
  because: Only first yield in strong-axis bending is wanted. Past it the plate softens and sheds load.

- id: weld-develops-yield
  when: {capacity_by_purpose: true}
  then: {capacity_weld: yield}
  authority: recommendation
  source: {fortney-muir-thornton: "Eq. 26, 27 and 30"}
  because: >-
    The weld is meant to develop the part. One size does that for shear, tension, compression, plastic bending or
    any mix of them.

- id: weld-is-sized-for-load
  when: {capacity_by_purpose: false}
  then: {capacity_weld: none}
  authority: recommendation
  source: {fortney-muir-thornton: Part 3}
  because: Nothing calls for this weld to develop the plate, so it need only carry the forces from the analysis.

- id: scbf-gusset-weld-is-a-capacity-weld
  when: {joint: plate_edge, seismic: scbf_out_of_plane}
  then: {capacity_by_purpose: true}
  authority: specification
  source: {seismic-provisions: Section F2.6c.4}
  because: The Seismic Provisions require it, whatever is stated.

- id: scbf-gusset-is-on-a-flange
  when:
    - {capacity_weld: expected, type.gusset: true, directly_welded: true, support.part: flange}
    - {capacity_weld: expected, type.gusset: true, directly_welded: true, support.part: absent}
  then: {seismic_rule_binds: true}
  authority: specification
  source: {seismic-provisions: Section F2.6c.4}
  because: The section covers a gusset that is welded directly to the flange of a beam or column.

- id: scbf-joint-is-of-another-kind
  when: {capacity_weld: expected}
  then: {seismic_rule_binds: false}
  yields_to: [scbf-gusset-is-on-a-flange]
  authority: inference
  because: The section does not cover this joint, though the same folding of the plate can load its weld.

- id: capacity-size-is-the-target
  when: [{capacity_weld: [yield, elastic, five_eighths]}, {capacity_weld: expected, weak_axis_method: false}]
  then: {D_target: {same_as: D_develop}}
  authority: inference
  because: A capacity weld is no smaller than this, whatever its load.
