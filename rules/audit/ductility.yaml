# What the calc under review did with the ductility factor. These rules run once for the whole connection.
# A misuse on the safe side that changes no size and no result is only a note.

wordings:
  safe-side:
    severity: conservative
    severity_when:
      - {when: {calc_costs_weld: false}, is: note}
      - {when: {weld.kind: cjp}, is: note}
    cause: ductility-cost
    says:
      - when: {calc_costs_weld: true}
        text: That asks for a {calc_size} weld ({D_calc}), where {smallest_size} is enough for strength.
      - {when: {calc_costs_weld: false}, text: "It costs nothing here, since the weld is {smallest_size} either way."}
    request:
      - {when: {calc_costs_weld: not_given}, text: Remove the factor.}
      - {when: {calc_costs_weld: true}, text: "Remove the factor, and consider the smaller weld."}

rules:

- id: ductility-missing
  when: [{factor_governs: true, calc.ductility_factor: {below: ductility_factor}}]
  finding:
    severity: unconservative
    title: The ductility factor is missing
    cause: weld-size
    says:
      - {when: {calc_has_factor: absent}, text: "The calc applies no ductility factor, and this {type} needs one."}
      - when: {calc_has_factor: true}
        text: The calc applies a factor of {calc.ductility_factor}, and this {type} needs 1.25.
      - {when: {D_required: {above: D_calc}}, text: "Its method gives {D_calc}, against {D_required} with the factor."}
      - when: {D_required: {at_most: D_calc}}
        text: The factor raises {D_unfactored} to {D_factored}, which does not change the size required.
      - {when: {weld_fails: false}, text: "The {weld.size} weld still passes, at a ratio of {weld_ratio}."}
    request: Size the weld for the larger of the peak force and 1.25 times the average.
  authority: manual
  source: {manual: Part 13, fortney-muir-thornton: "Part 2, Recommendations"}
  because: The force along this weld is not uniform, and the factor gives it the reserve to redistribute.

- id: ductility-on-capacity-weld
  when: {calc_has_factor: true, ductility: do_not_apply, capacity_by_purpose: true}
  finding:
    wording: safe-side
    title: The ductility factor is applied to a capacity weld
    opens_with:
      - The calc applies {calc.ductility_factor} to a weld that is sized to develop the plate.
  authority: recommendation
  source: {fortney-muir-thornton: "Part 3, Ductility Factor and Welds Sized to Develop Connected Part"}
  because: The plate's own yielding redistributes the force, which is all that the factor is for.

- id: ductility-on-shear-only
  when: {calc_has_factor: true, ductility: do_not_apply, pattern_of_all_cases: shear}
  finding:
    wording: safe-side
    title: The ductility factor is applied to a weld in shear only
    opens_with:
      - The calc applies {calc.ductility_factor} to a weld that carries only shear.
  authority: manual
  source: {manual: Part 13, fortney-muir-thornton: "Part 2, Recommendations"}
  because: The factor lets transverse stress redistribute, and a weld in shear carries none.

- id: ductility-unneeded
  when: {calc_has_factor: true, ductility: do_not_apply, capacity_by_purpose: false, pattern_of_all_cases: {not: shear}}
  finding:
    wording: safe-side
    title: The ductility factor is applied where it is not needed
    opens_with:
      - The calc applies {calc.ductility_factor}, and this {type} needs no factor.
      - "{why:ductility}"
  authority: recommendation
  source: {fortney-muir-thornton: "Part 2, Recommendations"}
  because: The factor is always safe, but it is only needed where the force along the weld can be far from uniform.

- id: ductility-factor-superseded
  when: {calc.ductility_factor: {at_least: superseded_ductility_factor, at_most: superseded_ductility_factor}}
  finding:
    wording: safe-side
    title: The ductility factor is the superseded 1.40
    opens_with:
      - The calc uses 1.40 where the Manual now has 1.25.
    request:
      - {when: [{calc_costs_weld: true}, {calc_costs_weld: not_given}], text: Use 1.25 where a factor is needed.}
  authority: manual
  source: {manual: Part 13, hewitt-thornton: "", williams: ""}
  because: >-
    The 1992 Manual took 1.40 from the largest peak-to-average ratio in Williams' 45 models. Hewitt and Thornton
    replaced it with the upper 90% confidence bound of their mean.

- id: ductility-factor-too-large
  when:
    - {calc.ductility_factor: {above: ductility_factor, below: superseded_ductility_factor}}
    - {calc.ductility_factor: {above: superseded_ductility_factor}}
  finding:
    wording: safe-side
    title: The ductility factor is larger than 1.25
    opens_with:
      - The calc uses {calc.ductility_factor} where the Manual has 1.25.
    request:
      - {when: [{calc_costs_weld: true}, {calc_costs_weld: not_given}], text: Use 1.25 where a factor is needed.}
  authority: manual
  source: {manual: Part 13}
  because: No publication behind these rules calls for this factor.

- id: ductility-on-peak
  when: {calc_has_factor: true, calc.ductility_on: peak, peak_above_average: true}
  finding:
    wording: safe-side
    title: The ductility factor multiplies the peak force
    opens_with:
      - The calc multiplies the peak force by {calc.ductility_factor}.
      - The peak is {f_peak} and the average {f_avg}, so the rule gives {f_factored}.
    request:
      - when: [{calc_costs_weld: true}, {calc_costs_weld: not_given}]
        text: Consider designing for the larger of the peak and 1.25 times the average.
  authority: manual
  source: {manual: Part 13, fortney-muir-thornton: "Part 2, Combined Shear, Axial, and Moment"}
  because: The factor belongs on the average force. Putting it on the peak is a common, safe shortcut, and not the rule.

- id: ductility-on-base-metal
  when: {calc.ductility_on_base_metal: true}
  finding:
    severity: conservative
    severity_when:
      - {when: [{calc_base_metal_ratio: passes}, {base_metal_ratio: fails}], is: note}
    title: The ductility factor is applied to the base metal
    cause: ductility-cost
    says:
      - The calc cuts the strength of the base metal by the factor too.
      - That raises the element's ratio from {base_metal_ratio} to {calc_base_metal_ratio}.
      - {when: {calc_base_metal_ratio: fails, base_metal_ratio: passes}, text: It rejects a plate that is adequate.}
    request:
      - {when: {calc_base_metal_ratio: fails}, text: Apply the factor to the weld alone.}
  authority: inference
  source: {manual: Part 13}
  because: The factor makes up for a weld's limited ductility. The plate yields, and needs no such allowance.
