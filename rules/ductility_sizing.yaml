# What the answer on the ductility factor does to the weld's size.

- id: work-out-interface-forces
  when: {group: line}
  run: interface_forces
  role: information
  title: Forces along the weld
  authority: recommendation
  source: {fortney-muir-thornton: Eq. 8 to 10}
  because: Shear and axial force are taken as uniform, and the moment as fully plastic, on all welds together.

- id: work-out-factored-force
  when: {group: line}
  run: factored_design_force
  title: Design force with the ductility factor
  authority: manual
  source: {manual: Part 13, fortney-muir-thornton: "Part 2, Background"}
  because: The factor multiplies the average force, and the weld must still carry the peak.

- id: design-for-factored-force
  when: {ductility: apply}
  then: {f_design: {same_as: f_factored}}
  authority: manual
  source: {manual: Part 13}
  because: The weld is designed for the larger of the peak and 1.25 times the average.

- id: design-for-peak-force
  when: {ductility: [do_not_apply, judgment]}
  then: {f_design: {same_as: f_peak}}
  authority: inference
  because: With no factor, the weld is designed for the peak.

- id: work-out-factored-size
  when: {ductility_by_table: [apply, judgment]}
  run: factored_size
  title: Weld size with the ductility factor
  authority: manual
  source: {manual: Part 13}
  because: The factor raises the weld alone, and never past the size that develops the plate.

- id: review-both-ways
  when: {ductility: judgment}
  run: factored_weld_strength
  role: advisory
  title: Weld strength if the factor is applied
  authority: inference
  because: Where the factor is a matter of judgment, the weld fails only if it fails without it.

- id: work-out-effective-length-size
  when: {whitmore_engaged: {above: 0, below: whole_interface}, has_moment: false}
  run: effective_length_size
  role: information
  title: Weld size on the engaged length alone
  authority: recommendation
  source: {fortney-muir-thornton: "Part 2, Axial Loads"}
  because: Instead of using the factor, the force may be put on the weld inside the Whitmore spread.

- id: size-with-factor
  when: {ductility_by_table: apply}
  then: {sizing: factored}
  authority: manual
  source: {manual: Part 13}
  because: A weld that is smaller than the one that develops the plate would need the factor.

- id: size-on-engaged-length
  when:
    ductility_by_table: do_not_apply
    type: [brace_plate, hanger, bracket, single_plate, other]
    directly_welded: true
    capacity_by_purpose: false
    weld.kind: [fillet, pjp]
    load_pattern: [axial, shear_axial]
    flat_bar: false
    whitmore_engages_interface: false
    use_effective_length: true
  then: {sizing: effective_length}
  overrides: [size-for-load]
  authority: recommendation
  source: {fortney-muir-thornton: "Part 2, Axial Loads"}
  because: The engaged length stands in for the factor, so it alone carries the force.

- id: engaged-length-carries-the-force
  when:
    type: [brace_plate, hanger, bracket, single_plate, other]
    directly_welded: true
    capacity_by_purpose: false
    weld.kind: [fillet, pjp]
    load_pattern: [axial, shear_axial, axial_bending, shear_axial_bending]
    distortion: false
    flat_bar: false
    use_effective_length: true
    whitmore_engaged: {above: 0, below: whole_interface}
  then: {engaged_only: true}
  authority: recommendation
  source: {fortney-muir-thornton: "Part 2, Axial Loads"}
  because: Only the length inside the Whitmore spread is said to count.

- id: plate-is-checked-on-engaged-length
  when: {engaged_only: true}
  then: {counted_share_element: {same_as: whitmore_engaged}}
  authority: inference
  because: The force that the engaged weld carries comes to it through the same length of plate.

- id: support-is-checked-on-whole-length
  then: {counted_share_support: 1}
  authority: inference
  because: The support spreads the force along its own length.

- id: keep-engaged-length-under-moment
  when: {engaged_only: true, has_moment: true}
  run: engaged_length_floor
  title: Weld size on the engaged length alone
  authority: inference
  source: {fortney-muir-thornton: "Part 2, Axial Loads"}
  because: A moment does not spread the member's force any further, so the engaged length still sets a least size.

- id: engaged-length-sets-least-size
  when:
    - {sizing: factored, D_engaged_floor: {is: given, above: D_capped}}
    - {sizing: plain, D_engaged_floor: given}
  then: {D_strength: {same_as: D_engaged_floor}}
  overrides: [strength-size-is-factored, strength-size-is-unfactored]
  added_later: true
  authority: inference
  because: The engaged length needs more weld than the whole length does.

- id: factor-stops-at-developing-size
  when: {sizing: factored}
  then: {D_cap: {same_as: D_develop}}
  authority: manual
  source: {manual: Part 13}
  because: The factor need not take a weld past the size that develops the plate. The engaged length has no such cap.

- id: size-for-load
  when: {ductility_by_table: [do_not_apply, judgment]}
  then: {sizing: plain}
  authority: inference
  because: With no factor, the weld is sized for the load.

- id: engaged-length-needs-geometry
  when: {sizing: effective_length, D_required_effective_length: absent, D_plain: [given, unknown]}
  ask: whitmore
  authority: inference
  because: The engaged length cannot be counted until it is known.

- id: strength-size-is-factored
  when: {sizing: factored}
  then: {D_strength: {same_as: D_capped}}
  authority: inference
  because: This is the size for the factored force.

- id: strength-size-is-unfactored
  when: {sizing: [plain, effective_length]}
  then: {D_strength: {same_as: D_unfactored}}
  authority: inference
  because: This is the size with no factor.

- id: unfactored-size-on-engaged-length
  when: {sizing: effective_length}
  then: {D_unfactored: {same_as: D_required_effective_length}}
  authority: inference
  because: Only the engaged length is counted.

- id: unfactored-size-on-whole-length
  when: {sizing: [plain, factored]}
  then: {D_unfactored: {same_as: D_plain}}
  authority: inference
  because: The whole length is counted.

- id: uncapped-size-is-factored
  when: {sizing: factored}
  then: {D_before_cap: {same_as: D_factored}}
  authority: inference
  because: Another method takes the same factor, but reaches the cap at its own size.

- id: uncapped-size-is-on-engaged-length
  when: {sizing: effective_length}
  then: {D_before_cap: {same_as: D_required_effective_length}}
  authority: inference
  because: Another method counts the same length.

- id: uncapped-size-is-plain
  when: {sizing: plain}
  then: {D_before_cap: {same_as: D_plain}}
  authority: inference
  because: Nothing raises the size, so there is nothing to cap.

- id: factored-average-governs
  when:
    - {ductility: apply, f_factored: {above: f_peak}}
    - {ductility: apply, f_peak: not_given}
  then: {factor_governs: true}
  overrides: [factor-changes-nothing]
  authority: manual
  source: {manual: Part 13}
  because: The factor applies, and the peak is not known to be the larger force.

- id: factor-changes-nothing
  then: {factor_governs: false}
  authority: inference
  because: The factor does not apply, or the peak is the larger force.

- id: case-is-exempt-from-factor
  when: {ductility_by_table: do_not_apply}
  then: {factor_exempt: true}
  authority: inference
  because: Each load case is reviewed by itself.

- id: peak-differs-from-average
  when: {peak_over_average: fails}
  then: {peak_above_average: true}
  authority: recommendation
  source: {fortney-muir-thornton: Eq. 20 to 22}
  because: The two differ only where axial force and moment act together.

- id: work-out-factor-on-peak
  when: {ductility: apply, distortion: true, factor_governs: false}
  run: factor_on_peak
  title: The stricter reading, with the factor on the peak
  authority: recommendation
  source: {fortney-muir-thornton: "Part 2, Recommendations"}
  because: The paper can be read as asking for the factor even where the peak governs.

- id: ductility-needs-judgment
  when:
    - {ductility: judgment, load_cases: given}
    - &other_case {ductility: apply, factored_ratio: {is: given, at_least: failing_ratio}, weld_ratio: passes, load_cases: given}
  finding:
    severity: judgment
    title: Whether to apply the ductility factor is a matter of judgment
    says:
      - {when: {ductility: judgment}, text: "No publication settles whether the factor applies to this joint."}
      - {when: *other_case, text: "The factor applies to one load case, and no publication settles whether it applies to another."}
      - when: {factored_ratio: {at_least: weld_ratio}}
        text: The weld's ratio is {weld_ratio} without the factor and {factored_ratio} with it.
      - when: {factored_ratio: {below: weld_ratio}}
        text: With the factor the weld's ratio is {factored_ratio}, and another load case governs at {weld_ratio}.
      - when: {some_size_works: true, smallest_factored_size: {above: smallest_size}}
        text: The smallest size that works is {smallest_size} without it and {smallest_factored_size} with it.
      - when: {some_size_works: true, smallest_factored_size: {at_most: smallest_size}}
        text: The smallest size that works is {smallest_size} either way.
    request: State whether the factor is applied, and why.
  authority: recommendation
  source: {fortney-muir-thornton: "Part 2, Recommendations"}
  because: >-
    A bracket ordinarily needs no factor, but a long interface or an axial force brings it closer to the gussets
    for which the factor was derived.

- id: peak-governs-over-factor
  when: {D_on_peak: given}
  finding:
    severity: note
    title: The peak force governs, so the factor adds nothing
    says: >-
      The peak of {f_peak} exceeds 1.25 times the average of {f_avg}. Putting the factor on the peak all the same
      would give {f_on_peak} and need {D_on_peak}, against {D_plain}.
  authority: recommendation
  source: {fortney-muir-thornton: "Part 2, Recommendations"}
  because: >-
    With distortion the paper asks for the factor whatever the comparison shows, yet it also calls 1.25 times the
    peak incorrect. The Manual's comparison is used here.

- id: factor-asks-less-than-engaged-length
  when: {ductility: apply, whitmore_engaged: {above: 0, below: factor_matches_engaged_share}, has_moment: false}
  finding:
    severity: note
    title: The factor asks for less weld than the engaged length would
    says:
      - The Whitmore spread engages {whitmore_engaged} of the weld.
      - The factor needs {D_factored}, and counting only the engaged length needs {D_required_effective_length}.
  authority: recommendation
  source: {fortney-muir-thornton: "Part 2, Axial Loads and Recommendations"}
  because: The paper allows either. Below an engaged share of 0.8, the factor is the less cautious of the two.

- id: whitmore-spread-misses-weld
  when: {whitmore_engaged: {is: given, at_most: 0}}
  finding:
    severity: judgment
    severity_when:
      - {when: {type: [corner_gusset, chevron_gusset]}, is: note}
    title: A member's Whitmore spread misses the weld
    says: With the geometry that is given, the spread from a member reaches no part of this weld.
    request: Confirm the member's offset and angle, and show how its force reaches the weld.
  authority: inference
  source: {fortney-muir-thornton: "Part 2, Axial Loads"}
  because: The factor allows for a force that is uneven along the weld, not for one that arrives beyond its end.
