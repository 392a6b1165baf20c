# What a calc did, and what that cost.

# 1.3 × 3.55 rounds up to the same 5 sixteenths.
odd-factor-costs-nothing: {joint: ductility-factor-too-large, given: {calc.ductility_factor: 1.3}, severity: note}
factor-on-a-cjp-weld-costs-nothing:
  {joint: ductility-unneeded, given: {weld: {kind: cjp, size: null}}, severity: note}
# A 3/8 plate ruptures in shear at 263 kips, which is between 240 and 1.25 × 240.
factor-rejects-a-sound-plate:
  {joint: ductility-on-base-metal, given: {element.thickness: 3/8}, severity: conservative}
peak-is-factored-though-the-calc-says-average:
  {joint: factor-on-peak-unstated, given: {calc.ductility_on: average}, severity: judgment}
# 1.25 × 120 / (2 × 1.392 × 9)
factor-on-shear-beside-a-case-for-judgment:
  joint: bracket
  given:
    facts.distortion: true
    loads: [{shear: 120, eccentricity: 0}, {shear: 10, eccentricity: 6}]
    calc: {ductility_factor: 1.25, D_required: 5.99}
  findings: [ductility-on-exempt-load-case]
# Twice 1.11 is still under the minimum size.
slip-that-costs-nothing-is-above-a-note:
  joint: two-sides-counted-as-one
  given: {loads: [{shear: 60, axial: 37.5}], calc.D_required: 2.22}
  severity: judgment
unexplained-number-on-the-safe-side:
  {joint: calc-value-not-reproduced, given: {calc.D_required: 12.3}, severity: judgment}
# 50 / (2 × 1.392 × 4 × 7.5), and 60 / (2 × 1.392 × 5 × 8.375)
two-lines-less-their-ends: {joint: bar, given: {calc.weld_ratio: 0.599}, findings: [calc-uses-length-less-ends]}
bracket-less-its-ends:
  joint: bracket
  given: {loads: [{shear: 60, eccentricity: 0}], calc.weld_ratio: 0.515}
  findings: [calc-uses-length-less-ends]

# Eq. 9-2 asks 3.09 × 3 / 58 = 0.160 of the 0.174 wall, which ruptures at 109 kips.
t-min-passes-a-part-that-fails:
  {joint: tmin-with-known-demand, given: {weld.size: 3/16, loads: [{axial: 120}]}, severity: unconservative}
t-min-for-provided-size-on-one-face:
  joint: tmin-on-provided-size
  given:
    type: lapped_plate
    support: {shape: null, part: null, thickness: 1/8, grade: A36}
    weld: {shape: C, size: 3/16}
    loads: [{shear: 15, eccentricity: 2.55}]
    calc.support_check: eq_9_2
  severity: conservative
# Eq. 9-3 asks 6.19 × 3 / 58 = 0.320 of an angle.
two-faces-counted-at-no-cost:
  joint: angles
  given: &two_faces {calc: {element_check: eq_9_3, t_min_basis: provided}}
  severities: {tmin-wrong-face-count: note}
two-faces-counted-reject-an-angle:
  {joint: angles, given: {<<: *two_faces, element.thickness: 5/16}, severities: {tmin-wrong-face-count: conservative}}
other-constant-rejects-an-angle:
  joint: angles
  given: {element.thickness: 5/16, calc: {element_check: eq_9_2, t_min_basis: provided, t_min_element: 0.320}}
  severities: {tmin-other-constant: conservative}
right-number-under-the-wrong-name:
  joint: tmin-other-constant
  given: {calc: {support_check: eq_9_2, t_min_support: 0.286}}
  severity: note
  severities: {tmin-wrong-face-count: note}
# 0.371 in. is asked of a 0.305 web that needs 0.286 at most.
yield-stress-rejects-a-web: {joint: tmin-uses-yield-stress, given: {support.shape: W16x40}, severity: conservative}
right-thickness-with-no-equation-named:
  joint: angles
  given: {calc: {t_min_basis: provided, t_min_support: 0.286}}
  vary: {calc.support_check: [direct, none]}
  absent: [tmin-other-constant, calc-value-not-reproduced]
unchecked-web-between-angles:
  {joint: angles, given: {calc.support_check: none}, severities: {base-metal-unchecked: unconservative}}
direct-check-of-an-element-that-meets-eq-9-2:
  joint: bent_lap
  given: {calc.element_check: direct}
  vary: {type: [lapped_member, lapped_plate]}
  severities: {base-metal-demand-not-known: note}
direct-check-of-a-support-that-stops:
  joint: bracket
  given: {support: {thickness: 1, grade: A36}, facts.support_continuous: false, calc.support_check: direct}
  vary: {support.opposite: [null, {size: 1/4, shear: 10}]}
  severities: {base-metal-demand-not-known: unconservative}

five-eighths-on-a-strong-tab:
  joint: edge
  given: {type: single_plate, element: {grade: null, Fy: 65, Fu: 80}, calc.capacity_rule: five_eighths}
  severities: &falls_short {five-eighths-outside-single-plate: unconservative}
five-eighths-on-an-scbf-tab:
  joint: edge
  given: {type: single_plate, facts.seismic: scbf_out_of_plane, calc.capacity_rule: five_eighths}
  severities: *falls_short
# On A36 the rule gives 7.5 sixteenths where 5.8 develops the plate.
five-eighths-costs-weld:
  {joint: five-eighths-outside-single-plate, given: {element.grade: A36}, severity: conservative}
# On a 3/16 plate both rules give the minimum size.
capacity-rule-costs-nothing:
  given: {element: {thickness: 3/16, grade: A36}, weld.size: 1/8, loads: axial}
  vary: {joint: [five-eighths-outside-single-plate, capacity-weld-unneeded]}
  severity: note
no-rule-on-a-capacity-weld:
  {joint: capacity-rule-falls-short, given: {calc.capacity_rule: none}, severity: unconservative}
lesser-rule-on-an-scbf-gusset:
  joint: gusset
  given: {facts.seismic: scbf_out_of_plane}
  vary: {calc.capacity_rule: [none, elastic, yield]}
  severities: {capacity-rule-falls-short: unconservative}
lesser-rule-on-another-scbf-joint:
  {joint: capacity-rule-falls-short, given: {facts.seismic: scbf_out_of_plane}, severity: judgment}
