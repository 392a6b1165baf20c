# Should the 1.25 ductility factor be applied? A rule beats those that it overrides, and those that they do.

- id: capacity-weld-needs-no-factor
  when: {capacity_by_purpose: true}
  then: {ductility: do_not_apply}
  overrides: [corner-gusset-distorts, chevron-beam-curves]
  authority: recommendation
  source: {fortney-muir-thornton: "Part 2, Element Capacity Welds"}
  because: >-
    The weld is meant to develop the plate. The plate then yields first and redistributes the force, which is all
    that the factor is for.

- id: cjp-weld-needs-no-factor
  when: {weld.kind: cjp}
  then: {ductility: do_not_apply}
  overrides: [corner-gusset-distorts, chevron-beam-curves]
  authority: recommendation
  source: {fortney-muir-thornton: Part 3}
  because: A CJP weld is as strong as the plate, so the plate's own yielding redistributes the force.

- id: shear-only-needs-no-factor
  when: {load_pattern: shear}
  then: {ductility: do_not_apply}
  overrides: [corner-gusset-distorts, chevron-beam-curves]
  authority: manual
  source: {manual: Part 13, fortney-muir-thornton: "Part 2, Recommendations"}
  because: The factor lets transverse stress redistribute, and this weld carries none.

- id: indirect-joint-needs-no-factor
  when: [{joint: [end_loaded, in_plane]}, {type: end_plate}, {directly_welded: false}]
  then: {ductility: do_not_apply}
  overrides: [corner-gusset-distorts, chevron-beam-curves]
  authority: manual
  source: {manual: Part 13, design-guide-29: Example 5.1}
  because: >-
    The factor is for the edge of a plate that is welded directly to a beam or column, and this is not such a
    joint.

- id: member-end-needs-no-factor
  when: {joint: member_end}
  then: {ductility: do_not_apply}
  overrides: [corner-gusset-distorts, chevron-beam-curves]
  added_later: true
  authority: inference
  source: {manual: Part 13}
  because: The factor is for the edge of a gusset or a like plate, and a group that stands on its support is not one.

- id: developed-plate-needs-no-factor
  when: {weld_develops_plate: true}
  then: {ductility: do_not_apply}
  overrides: [corner-gusset-distorts, chevron-beam-curves]
  authority: manual
  source: {manual: Part 13, fortney-muir-thornton: Part 3}
  because: The weld that is provided already develops the plate, and no weld need be larger than that.

- id: corner-gusset-distorts
  when: {type: corner_gusset}
  then: {ductility: apply}
  overrides:
    - bending-without-distortion
    - long-interface-needs-judgment
    - long-bracket-needs-judgment
    - axial-load-with-distortion
    - flat-bar-spreads-evenly
    - interface-wholly-engaged
    - effective-length-replaces-factor
    - interface-partly-engaged
    - bracket-with-axial-load
    - combined-loads-take-factor
    - axial-and-bending-take-factor
  authority: recommendation
  source: {fortney-muir-thornton: "Part 2, Discussion", manual: Part 13, hewitt-thornton: ""}
  because: >-
    As the frame sways, the corner opens and closes on the gusset. That adds forces along the weld that the
    analysis leaves out, whatever the Whitmore spread shows.

- id: chevron-beam-curves
  when: {type: chevron_gusset}
  then: {ductility: apply}
  overrides:
    - bending-without-distortion
    - long-interface-needs-judgment
    - long-bracket-needs-judgment
    - axial-load-with-distortion
    - flat-bar-spreads-evenly
    - interface-wholly-engaged
    - effective-length-replaces-factor
    - interface-partly-engaged
    - bracket-with-axial-load
    - combined-loads-take-factor
    - axial-and-bending-take-factor
  authority: recommendation
  source: {fortney-muir-thornton: "Part 2, Interface Distortion"}
  because: >-
    The beam bends while the gusset stays straight. That adds forces along the weld that the analysis leaves out,
    whatever the Whitmore spread shows.

- id: bending-without-distortion
  when: {load_pattern: shear_bending, distortion: false}
  then: {ductility: do_not_apply}
  authority: recommendation
  source: {fortney-muir-thornton: "Part 2, Combined Shear and Bending"}
  because: >-
    The factor allows for a member that ends close to the weld, or for distortion of the interface. An ordinary
    bracket has neither.

- id: long-interface-needs-judgment
  when: {load_pattern: shear_bending, distortion: true}
  then: {ductility: judgment}
  authority: recommendation
  source: {fortney-muir-thornton: "Part 2, Combined Shear and Bending"}
  because: >-
    On a long interface the support's curvature can change the forces along the weld. The authors leave this case
    to the engineer, so it is reviewed both ways.

- id: long-bracket-needs-judgment
  when:
    type: bracket
    load_pattern: shear_bending
    weld.length: {is: given, above: long_bracket}
    stated.distortion: not_given
  then: {ductility: judgment}
  overrides: [bending-without-distortion]
  added_later: true
  authority: inference
  source: {fortney-muir-thornton: "Part 2, Combined Shear and Bending"}
  because: >-
    The paper exempts a bracket because it is short, and leaves a long interface to the engineer. It gives no
    length, so one over 36 in. is reviewed with and without the factor.

- id: axial-load-with-distortion
  when: {load_pattern: [axial, shear_axial], distortion: true}
  then: {ductility: apply}
  authority: inference
  source: {fortney-webinar: Hanger connections}
  because: >-
    Distortion makes the force along the weld uneven even where the Whitmore spread covers it. The webinar warns
    of this for a tapered hanger.

- id: flat-bar-spreads-evenly
  when: {load_pattern: [axial, shear_axial], distortion: false, flat_bar: true}
  then: {ductility: do_not_apply}
  authority: recommendation
  source: {fortney-muir-thornton: "Part 2, Recommendations"}
  because: A bar that is about as wide as its member delivers the force evenly to the whole weld.

- id: interface-wholly-engaged
  when: {load_pattern: [axial, shear_axial], distortion: false, whitmore_engages_interface: true}
  then: {ductility: do_not_apply}
  authority: recommendation
  source: {fortney-muir-thornton: "Part 2, Recommendations"}
  because: The force spreads over the whole weld before it arrives, so a uniform distribution is reasonable.

- id: effective-length-replaces-factor
  when:
    load_pattern: [axial, shear_axial]
    distortion: false
    whitmore_engages_interface: false
    use_effective_length: true
  then: {ductility: do_not_apply}
  authority: recommendation
  source: {fortney-muir-thornton: "Part 2, Axial Loads"}
  because: Only the weld inside the Whitmore spread is counted, which already allows for the concentration.

- id: interface-partly-engaged
  when:
    load_pattern: [axial, shear_axial]
    distortion: false
    flat_bar: false
    whitmore_engages_interface: false
    use_effective_length: false
  then: {ductility: apply}
  authority: recommendation
  source: {fortney-muir-thornton: "Part 2, Recommendations"}
  because: >-
    The force does not spread to the ends of the weld, so it concentrates near the member, yet the whole length is
    counted.

- id: bracket-with-axial-load
  when: {type: bracket, load_pattern: [axial_bending, shear_axial_bending], distortion: false}
  then: {ductility: judgment}
  overrides: [combined-loads-take-factor, axial-and-bending-take-factor]
  authority: inference
  source: {fortney-muir-thornton: "Part 2, Recommendations"}
  because: >-
    The paper exempts ordinary brackets, yet asks for the comparison wherever axial force and bending act
    together. This bracket fits both, so it is reviewed both ways.

- id: combined-loads-take-factor
  when: {load_pattern: shear_axial_bending}
  then: {ductility: apply}
  authority: recommendation
  source: {fortney-muir-thornton: "Part 2, Recommendations"}
  because: >-
    Under shear, axial force and bending together, the weld is sized for the larger of the peak force and 1.25
    times the average.

- id: axial-and-bending-take-factor
  when: {load_pattern: axial_bending}
  then: {ductility: apply}
  authority: inference
  source: {fortney-muir-thornton: "Part 2, Recommendations"}
  because: >-
    The paper asks for the comparison under shear, axial force and bending. Taking the shear away leaves the same
    transverse forces.

# What those rules read

- id: gusset-interface-distorts
  when: {type.distortion: always}
  then: {distortion: true}
  authority: recommendation
  source: {fortney-muir-thornton: "Part 2, Interface Distortion"}
  because: Frame action distorts a corner gusset, and the beam's curvature a chevron gusset.

- id: project-whitmore-spread
  when: {whitmore: given}
  run: whitmore_projection
  role: information
  title: Whitmore spread on the weld
  authority: recommendation
  source: {fortney-muir-thornton: "Part 2, Axial Loads"}
  because: The force spreads from the fasteners farthest from the weld.

- id: spread-covers-interface
  when: {whitmore_engaged: {at_least: whole_interface}}
  then: {whitmore_engages_interface: true}
  authority: recommendation
  source: {fortney-muir-thornton: "Part 2, Whitmore Spread"}
  because: Every member's spread reaches both ends of the weld.

- id: spread-misses-part-of-interface
  when: {whitmore_engaged: {below: whole_interface}}
  then: {whitmore_engages_interface: false}
  authority: recommendation
  source: {fortney-muir-thornton: "Part 2, Whitmore Spread"}
  because: Part of the weld lies outside a member's spread.

- id: provided-weld-develops-plate
  when: {joint: plate_edge, weld.size: given, develop_ratio: passes}
  then: {weld_develops_plate: true}
  overrides: [no-weld-shown-to-develop-plate]
  authority: recommendation
  source: {fortney-muir-thornton: "Part 3, Typical Conditions"}
  because: The weld is at least as strong as the plate is in yielding.

- id: no-weld-shown-to-develop-plate
  then: {weld_develops_plate: false}
  authority: inference
  because: No weld has been provided that is as strong as the plate.
