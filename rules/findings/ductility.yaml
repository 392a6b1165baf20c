# What the engineer should know of the ductility factor on this joint.

- id: engaged-length-needs-geometry
  when: {sizing: effective_length, D_required_effective_length: absent, D_plain: [given, unknown]}
  ask: whitmore
  authority: inference
  because: The engaged length cannot be counted until it is known.

- id: ductility-needs-judgment
  cases:
    other_case:
      ductility: apply
      factored_ratio: {is: given, at_least: failing_ratio}
      weld_ratio: passes
      load_cases: given
  when: [{ductility: judgment, load_cases: given}, other_case]
  finding:
    severity: judgment
    title: Whether to apply the ductility factor is a matter of judgment
    says:
      - {when: {ductility: judgment}, text: No publication settles whether the factor applies to this joint.}
      - when: other_case
        text: The factor applies to one load case, and no publication settles whether it applies to another.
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
      - {when: {type.distortion: always}, is: note}
    title: A member's Whitmore spread misses the weld
    says: With the geometry that is given, the spread from a member reaches no part of this weld.
    request: Confirm the member's offset and angle, and show how its force reaches the weld.
  authority: inference
  source: {fortney-muir-thornton: "Part 2, Axial Loads"}
  because: The factor allows for a force that is uneven along the weld, not for one that arrives beyond its end.
