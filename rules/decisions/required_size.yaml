# How the answer on the ductility factor reaches the required size, in five steps. Each load case takes them by itself.
#
#   D_plain → D_factored → D_strength → D_required, and D_strength over the size provided is weld_ratio

# 1. The chosen method gives D_plain, the size for the load alone.

- id: chosen-method-decides
  for: method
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

# 2. The answer says what the weld is sized for. It is read as if no weld were provided yet (ductility_by_table).

- id: size-with-factor
  when: {ductility_by_table: apply}
  then: {sizing: factored}
  authority: manual
  source: {manual: Part 13}
  because: A weld that is smaller than the one that develops the plate would need the factor.

- id: size-on-engaged-length
  when:
    ductility_by_table: do_not_apply
    type.spreads_force: true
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

- id: size-for-load
  when: {ductility_by_table: [do_not_apply, judgment]}
  then: {sizing: plain}
  authority: inference
  because: With no factor, the weld is sized for the load.

# 3. The factor raises D_plain to D_factored, by the design force over the peak. D_capped is that, up to the size that
# develops the plate.

- id: work-out-factored-force
  when: {group: line}
  run: factored_design_force
  title: Design force with the ductility factor
  authority: manual
  source: {manual: Part 13, fortney-muir-thornton: "Part 2, Background"}
  because: The factor multiplies the average force, and the weld must still carry the peak.

- id: work-out-factored-size
  when: {ductility_by_table: [apply, judgment]}
  run: factored_size
  title: Weld size with the ductility factor
  authority: manual
  source: {manual: Part 13}
  because: The factor raises the weld alone, and never past the size that develops the plate.

- id: factor-stops-at-developing-size
  when: {sizing: factored}
  then: {D_cap: {same_as: D_develop}}
  authority: manual
  source: {manual: Part 13}
  because: The factor need not take a weld past the size that develops the plate. The engaged length has no such cap.

- id: factored-average-governs
  when: [{ductility: apply, f_factored: {above: f_peak}}, {ductility: apply, f_peak: not_given}]
  then: {factor_governs: true}
  overrides: [factor-changes-nothing]
  authority: manual
  source: {manual: Part 13}
  because: The factor applies, and the peak is not known to be the larger force.

- id: factor-changes-nothing
  then: {factor_governs: false}
  authority: inference
  because: The factor does not apply, or the peak is the larger force.

- id: peak-differs-from-average
  when: {peak_over_average: fails}
  then: {peak_above_average: true}
  authority: recommendation
  source: {fortney-muir-thornton: Eq. 20 to 22}
  because: The two differ only where axial force and moment act together.

# 4. D_strength is the size for what step 2 chose.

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

- id: engaged-length-carries-the-force
  when:
    type.spreads_force: true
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

- id: work-out-effective-length-size
  when: {whitmore_engaged: {above: 0, below: whole_interface}, has_moment: false}
  run: effective_length_size
  role: information
  title: Weld size on the engaged length alone
  authority: recommendation
  source: {fortney-muir-thornton: "Part 2, Axial Loads"}
  because: Instead of using the factor, the force may be put on the weld inside the Whitmore spread.

- id: keep-engaged-length-under-moment
  when: {engaged_only: true, has_moment: true}
  run: engaged_length_floor
  title: Weld size on the engaged length alone
  authority: inference
  source: {fortney-muir-thornton: "Part 2, Axial Loads"}
  because: A moment does not spread the member's force any further, so the engaged length still sets a least size.

- id: engaged-length-sets-least-size
  when: [{sizing: factored, D_engaged_floor: {is: given, above: D_capped}}, {sizing: plain, D_engaged_floor: given}]
  then: {D_strength: {same_as: D_engaged_floor}}
  overrides: [strength-size-is-factored, strength-size-is-unfactored]
  added_later: true
  authority: inference
  because: The engaged length needs more weld than the whole length does.

# 5. That is the required size, and the weld provided is held to it.

- id: required-size-is-strength-size
  when: {joint: [plate_edge, in_plane, member_end]}
  then: {D_required: {same_as: D_strength}}
  authority: inference
  because: This is the smallest size that passes for strength, before minimum sizes.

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

- id: review-both-ways
  when: {ductility: judgment}
  run: factored_weld_strength
  role: advisory
  title: Weld strength if the factor is applied
  authority: inference
  because: Where the factor is a matter of judgment, the weld fails only if it fails without it.

- id: weld-is-overstressed
  when:
    - {plain_ratio: fails}
    - {weld_ratio: fails, D_develop: [given, absent]}
    - {weld_ratio: fails, sizing: [plain, effective_length]}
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
