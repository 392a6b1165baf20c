# Printed numbers that do not follow from the calc's stated method.
#
# A rule with a `slip` is tried wherever its `when` holds. The `sound` ones are other valid ways of working: they
# are tried first, and if one fits, nothing else is named. Any other is an accusation. It is tried alone, must fit
# closely, and is offered only as a possible cause of a number that could not be reproduced.

wordings:
  possible-slip:
    severity: judgment
    severity_when:
      - {when: {calc.$number: {below: printed.$number.expected}}, is: unconservative}
      - {when: {printed.$number.size: {above: smallest_size}}, is: conservative}
    title: A printed number could not be reproduced
    cause: weld-size
    says:
      - when: {for: D_required}
        text: >-
          The calc prints a required size of {calc.D_required}, and its stated method gives
          {printed.D_required.expected}.
      - when: {for: weld_ratio}
        text: >-
          The calc prints a weld ratio of {calc.weld_ratio}, and its stated method gives
          {printed.weld_ratio.expected}.
      - As a possible cause, the number is consistent with {printed.$number.reading}.
      - when: {printed.$number.size: {above: smallest_size}}
        text: It leads to a {printed.$number.size} weld, where {smallest_size} is enough for strength.
    request: Show the working behind this number, and correct it if need be.

  possible-thickness-slip:
    severity: judgment
    severity_when:
      - {when: {calc.t_min_$part: {below: printed.t_min_$part.expected}}, is: unconservative}
      - {when: {calc_rejects_sound_$part: true}, is: conservative}
    title: A printed number could not be reproduced
    cause: base-metal-$part
    says:
      - >-
        The calc prints a minimum thickness of {calc.t_min_$part} for the $part, and its stated method gives
        {printed.t_min_$part.expected}.
      - As a possible cause, the number is consistent with {printed.t_min_$part.reading}.
      - The $part is {$part.thickness} thick.
    request: Show the working behind this number, and correct it if need be.

  sound-way:
    severity: note
    severity_when:
      - {when: {printed.$number.size: {above: smallest_size}, sized_for_rotation: absent}, is: conservative}
    cause: weld-size
    says:
      - when: {for: D_required}
        text: The calc prints a required size of {calc.D_required}, where this review has {printed.D_required.expected}.
      - when: {for: weld_ratio}
        text: The calc prints a weld ratio of {calc.weld_ratio}, where this review has {printed.weld_ratio.expected}.
      - It is consistent with {printed.$number.reading}, which is sound.
      - when: {printed.$number.size: {above: smallest_size}, sized_for_rotation: absent}
        text: It leads to a {printed.$number.size} weld, where {smallest_size} is enough for strength.

  another-method:
    severity: note
    severity_when:
      - {when: {stated.method: given}, is: judgment}
    cause: weld-size
    says:
      - when: {for: D_required}
        text: The calc prints a required size of {calc.D_required}, where this review has {printed.D_required.expected}.
      - when: {for: weld_ratio}
        text: The calc prints a weld ratio of {calc.weld_ratio}, where this review has {printed.weld_ratio.expected}.
      - It is consistent with {printed.$number.reading}, which is sound.
      - when: {printed.$number.size: {above: smallest_size}, sized_for_rotation: absent}
        text: It leads to a {printed.$number.size} weld, where {smallest_size} is enough for strength.
    request:
      - {when: {stated.method: given}, text: Confirm which method the calc uses.}

rules:

# Slips in the weld's size or ratio

- id: half-force-on-full-length
  for: {number: [D_required, weld_ratio]}
  when: {joint: plate_edge}
  slip: {explains: $number, scale: 0.5, reads: the force on half of the interface spread over its whole length}
  finding: {wording: possible-slip}
  authority: inference
  source: {fortney-muir-thornton: Eq. 23 and 25}
  because: The resultant on one half of the weld acts on half of its length. Dividing by the whole halves the size.

- id: asd-load-on-lrfd-strength
  for: {number: [D_required, weld_ratio]}
  when: {design_method: ASD}
  slip: {explains: $number, scale: 0.6666666667, reads: an ASD load compared with an LRFD strength}
  finding: {wording: possible-slip}
  authority: specification
  source: {specification: Section B3.2 and Table J2.5}
  because: A service load goes with the strength divided by Ω. The LRFD strength is one and a half times that.

- id: lrfd-load-on-asd-strength
  for: {number: [D_required, weld_ratio]}
  when: {design_method: LRFD}
  slip: {explains: $number, scale: 1.5, reads: an LRFD load compared with an ASD strength}
  finding: {wording: possible-slip}
  authority: specification
  source: {specification: Section B3.1 and Table J2.5}
  because: A factored load goes with φ times the strength, which is one and a half times the ASD strength.

- id: ductility-factor-applied-twice
  for: {number: [D_required, weld_ratio]}
  when: {calc_has_factor: true}
  slip: {explains: $number, ductility: twice, reads: the ductility factor applied twice}
  finding: {wording: possible-slip}
  authority: manual
  source: {manual: Part 13}
  because: The factor may raise the force or cut the strength, but not both.

- id: ductility-factor-dropped
  for: {number: [D_required, weld_ratio]}
  when: {calc_has_factor: true, factor_governs: true}
  slip: {explains: $number, ductility: dropped, reads: the ductility factor named but left out of the arithmetic}
  finding: {wording: possible-slip}
  authority: manual
  source: {manual: Part 13}
  because: The calc says that it applies the factor, and this weld needs it.

- id: printed-number-has-no-factor
  for: {number: [D_required, weld_ratio]}
  when: {calc.ductility_factor: not_given, factor_governs: true}
  slip: {explains: $number, ductility: dropped, reads: no ductility factor}
  finding:
    wording: possible-slip
    says:
      - when: {for: D_required}
        text: >-
          The calc prints a required size of {calc.D_required}, and with the factor it would be
          {printed.D_required.expected}.
      - when: {for: weld_ratio}
        text: >-
          The calc prints a weld ratio of {calc.weld_ratio}, and with the factor it would be
          {printed.weld_ratio.expected}.
      - As a possible cause, the number is consistent with {printed.$number.reading}.
    request: Size the weld for the larger of the peak force and 1.25 times the average.
  authority: manual
  source: {manual: Part 13}
  because: The force along this weld is not uniform, and the factor gives it the reserve to redistribute.

- id: engaged-length-not-used
  for: {number: [D_required, weld_ratio]}
  when: {sizing: effective_length}
  slip: {explains: $number, length: whole, reads: "the force on the whole length, with no ductility factor"}
  finding: {wording: possible-slip}
  authority: recommendation
  source: {fortney-muir-thornton: "Part 2, Axial Loads"}
  because: A weld that the Whitmore spread does not cover needs the factor, or else only its engaged length counts.

- id: hss-effective-length-not-used
  for: {number: [D_required, weld_ratio]}
  when: {effective_share: {is: given, below: whole_interface}}
  slip: {explains: $number, length: whole, reads: the whole length of the weld across the HSS}
  finding: {wording: possible-slip, title: The calc appears to count the whole weld across the HSS}
  authority: specification
  source: {specification: Section K5}
  because: The middle of the face bends away from the plate, so only the ends of the weld carry its force.

- id: one-side-counted-as-two
  for: {number: [D_required, weld_ratio]}
  when: {weld.sides: 1}
  slip: {explains: $number, scale: 0.5, reads: two welded faces counted where there is one}
  finding: {wording: possible-slip}
  authority: inference
  because: Counting a weld that is not there halves the size.

- id: two-sides-counted-as-one
  for: {number: [D_required, weld_ratio]}
  when: {weld.sides: 2}
  slip: {explains: $number, scale: 2, reads: one welded face counted where there are two}
  finding: {wording: possible-slip}
  authority: inference
  because: Leaving out one of the two welds doubles the size.

- id: weld-size-in-inches
  for: {number: [D_required, weld_ratio]}
  slip: {explains: $number, scale: 0.0625, reads: a size in inches taken for one in sixteenths}
  finding: {wording: possible-slip}
  authority: manual
  source: {manual: Eq. 8-2}
  because: D is the number of sixteenths of an inch in the weld's leg.

- id: resistance-factor-left-out
  for: {number: [D_required, weld_ratio]}
  slip: {explains: $number, resistance_factor: left_out, reads: "the weld's nominal strength, with φ or Ω left out"}
  finding: {wording: possible-slip}
  authority: specification
  source: {specification: Table J2.5}
  because: A load is compared with the available strength, not the nominal.

- id: directional-increase-taken-in-full
  for: {number: [D_required, weld_ratio]}
  when:
    - {weld.kind: fillet, weld.directional: true, weld.method: {not: elastic}}
    - {weld.kind: fillet, joint: member_end, weld.method: elastic}
  slip: {explains: $number, directional: full, reads: the directional increase taken as 1.5 whatever the angle}
  finding: {wording: possible-slip}
  authority: specification
  source: {specification: Section J2.4}
  because: The increase is 1.5 only for a force at right angles to the weld.

# Not slips, but other sound ways of working

- id: directional-increase-left-out
  for: {number: [D_required, weld_ratio]}
  when: {weld.kind: fillet, directional: true, weld.method: {not: elastic}}
  slip: {explains: $number, directional: left_out, sound: true, reads: the directional increase left out}
  finding: {wording: sound-way, title: The calc appears to leave out the directional increase}
  authority: specification
  source: {specification: Section J2.4}
  because: Leaving the increase out is permitted and safe, and can cost up to a third of the weld's strength.

- id: factor-on-peak-unstated
  for: {number: [D_required, weld_ratio]}
  when:
    - {calc.ductility_on: not_given, peak_above_average: true}
    - {calc.ductility_on: average, peak_above_average: true}
  slip: {explains: $number, ductility: on_peak, sound: true, reads: the ductility factor applied to the peak force}
  finding:
    wording: sound-way
    severity_when:
      - {when: {calc.ductility_on: average}, is: judgment}
      - {when: {printed.$number.size: {above: smallest_size}, sized_for_rotation: absent}, is: conservative}
    title: The calc appears to put the factor on the peak force
    request:
      - when: {calc.ductility_on: average}
        text: Confirm which force the factor multiplies, since it is said to be the average.
  authority: manual
  source: {manual: Part 13}
  because: The factor belongs on the average force. Putting it on the peak is a common, safe shortcut.

- id: ductility-on-exempt-load-case
  for: {number: [D_required, weld_ratio]}
  when: {calc_has_factor: true, ductility: [apply, judgment]}
  slip: {explains: $number, ductility: every_case, sound: true, reads: the ductility factor applied to every load case}
  finding:
    wording: sound-way
    title: The calc appears to apply the factor to every load case
    cause: ductility-cost
  authority: manual
  source: {manual: Part 13}
  because: It is safe, though a load case in shear alone, for example, needs no factor.

- id: calc-uses-length-less-ends
  for: {number: [D_required, weld_ratio]}
  when:
    - {weld.kind: fillet, group: [line, parallel], weld.end_weld: absent, has_moment: false}
    - {weld.kind: fillet, group: line, weld.method: {not: icr}}
  slip: {explains: $number, length: less_ends, sound: true, reads: a length that is less by one weld size at each end}
  finding:
    wording: sound-way
    severity_when: []
    title: The calc appears to leave out the ends of the weld
  authority: manual
  source: {manual: Part 10}
  because: A weld that is not returned may be undersized where it starts and stops.

- id: calc-uses-base-metal-ratio
  for: {number: [weld_ratio]}
  slip:
    explains: $number
    governed_by: base_metal
    sound: true
    alone: true
    reads: the ratio of the base metal beside the weld
  finding:
    wording: sound-way
    severity_when: []
    title: The printed ratio appears to be the base metal's
    says:
      - The calc prints a weld ratio of {calc.weld_ratio}, where the weld itself has {printed.weld_ratio.expected}.
      - It is consistent with {printed.$number.reading}, which is the larger.
  authority: specification
  source: {specification: Section J2.4}
  because: The strength of a welded joint is the lower of the weld's and the base metal's.

- id: calc-uses-elastic-method
  for: {number: [D_required, weld_ratio]}
  when: [{weld.method: {not: elastic}, has_moment: true}, {weld.method: elastic_directional, joint: member_end}]
  slip: {explains: $number, method: elastic, sound: true, reads: the elastic method}
  finding: {wording: another-method, title: The printed number fits the elastic method}
  authority: manual
  source: {manual: Part 8}
  because: It is a sound method, though not the one that this review was told of or assumed.

- id: calc-uses-elastic-directional-method
  for: {number: [D_required, weld_ratio]}
  when: [{weld.method: {not: elastic_directional}, has_moment: true}, {weld.method: elastic, joint: member_end}]
  slip:
    explains: $number
    method: elastic_directional
    sound: true
    reads: the elastic method with the directional increase
  finding: {wording: another-method, title: The printed number fits the elastic method with the directional increase}
  authority: recommendation
  source: {callele: Design Model 1}
  because: It is a sound method, though not the one that this review was told of or assumed.

- id: calc-uses-plastic-method
  for: {number: [D_required, weld_ratio]}
  when: {weld.method: {not: plastic}, has_moment: true}
  slip: {explains: $number, method: plastic, sound: true, reads: the plastic method}
  finding: {wording: another-method, title: The printed number fits the plastic method}
  authority: manual
  source: {manual: Part 8}
  because: It is a sound method, though not the one that this review was told of or assumed.

- id: calc-uses-instantaneous-center
  for: {number: [D_required, weld_ratio]}
  when: {weld.method: {not: icr}, has_moment: true}
  slip: {explains: $number, method: icr, sound: true, alone: true, reads: the instantaneous center method}
  finding: {wording: another-method, title: The printed number fits the instantaneous center method}
  authority: manual
  source: {manual: Part 8}
  because: It is a sound method, though not the one that this review was told of or assumed.

- id: calc-uses-plastic-interaction
  for: {number: [D_required, weld_ratio]}
  when: {weld.method: {not: plastic_interaction}, has_moment: true}
  slip: {explains: $number, method: plastic_interaction, sound: true, alone: true, reads: the plastic interaction model}
  finding: {wording: another-method, title: The printed number fits the plastic interaction model}
  authority: recommendation
  source: {callele: Design Model 2}
  because: It is a published method, though not the one that this review was told of or assumed.

- id: calc-uses-elliptical-method
  for: {number: [D_required, weld_ratio]}
  when: {weld.method: {not: elliptical}, has_moment: true}
  slip: {explains: $number, method: elliptical, sound: true, alone: true, reads: the elliptical model}
  finding: {wording: another-method, title: The printed number fits the elliptical model}
  authority: recommendation
  source: {callele: Design Model 4}
  because: It is a published method, though not the one that this review was told of or assumed.

- id: calc-uses-engaged-length
  for: {number: [D_required, weld_ratio]}
  when: {ductility: apply, distortion: false, D_required_effective_length: given, calc_has_factor: absent}
  slip:
    explains: $number
    length: engaged
    ductility: dropped
    sound: true
    reads: the force on the engaged length alone
  finding:
    severity: note
    title: The printed number counts only the engaged length
    cause: weld-size
    says: The printed number is consistent with {printed.$number.reading}, in place of the ductility factor.
  overrides: [ductility-missing]
  authority: recommendation
  source: {fortney-muir-thornton: "Part 2, Axial Loads"}
  because: The paper allows either.

# Slips in a minimum thickness

- id: tmin-electrode
  for: part
  when: {weld.electrode: {not: E70}}
  slip: {explains: t_min_$part, electrode: unscaled, reads: the E70 constant left unscaled for this electrode}
  finding: {wording: possible-thickness-slip}
  authority: manual
  source: {manual: Eq. 9-2 and 9-3, fortney-muir-thornton: "Part 1, Derivation"}
  because: The constants 3.09 and 6.19 are for E70, and scale with the strength of the filler metal.

- id: tmin-other-constant
  for: part
  slip: {explains: t_min_$part, faces: swapped, reads: the constant of the other equation}
  finding:
    wording: possible-thickness-slip
    severity_when:
      - {when: [{calc.$part_check: eq_9_2, faces_$part: 2}, {calc.$part_check: eq_9_3, faces_$part: 1}], is: note}
      - {when: {calc.t_min_$part: {below: printed.t_min_$part.expected}}, is: unconservative}
      - {when: {calc_rejects_sound_$part: true}, is: conservative}
  authority: manual
  source: {manual: Eq. 9-2 and 9-3}
  because: The constant is 3.09 for welds on one face, and 6.19 for welds on both.

- id: tmin-uses-yield-stress
  for: part
  slip: {explains: t_min_$part, stress: Fy, reads: Fy in place of Fu}
  finding: {wording: possible-thickness-slip}
  authority: manual
  source: {manual: Eq. 9-2 and 9-3}
  because: The equations match rupture to rupture, so they take the tensile strength.

- id: tmin-size-in-inches
  for: part
  slip: {explains: t_min_$part, scale: 0.0625, reads: the weld's size in inches in place of sixteenths}
  finding: {wording: possible-thickness-slip}
  authority: manual
  source: {manual: Eq. 9-2 and 9-3}
  because: D is the number of sixteenths of an inch in the weld's leg.

- id: calc-value-not-reproduced
  for: number
  when: {printed.$number.status: unexplained}
  finding:
    severity: judgment
    severity_when:
      - {when: {calc.$number: {below: printed.$number.expected}}, is: unconservative}
    title: A printed number could not be reproduced
    cause: printed-$number
    says:
      - when: {for: D_required}
        text: >-
          The calc prints a required size of {calc.D_required}, and its stated method gives
          {printed.D_required.expected}.
      - when: {for: weld_ratio}
        text: >-
          The calc prints a weld ratio of {calc.weld_ratio}, and its stated method gives
          {printed.weld_ratio.expected}.
      - when: [{for: t_min_element}, {for: t_min_support}]
        text: >-
          The calc prints a minimum thickness of {calc.$number}, and its stated method gives
          {printed.$number.expected}.
      - when: {calc_differences: absent}
        text: No other sound way of working, and no single known slip, gives it.
      - when: {calc_differences: given}
        text: A figure in the calc does not follow from its own working, which may be the cause.
    request: Show the working behind this number.
  authority: inference
  because: A number that cannot be followed cannot be relied on, even where the joint passes.
