# Strength, size and detailing of the weld itself.
one-line-method-on-a-concentric-group:
  {joint: lap, vary: {weld.method: [plastic, plastic_interaction, elliptical]}, values: {D_plain: 0.599}}
# 20 / (1.392 × 12), and two thirds of that with the increase
hss-end-in-tension:
  joint: edge
  given: &hss_end
    {edition: 360-22, loads: axial, weld.sides: 1, element: {thickness: null, shape: HSS6x6x3/8, grade: A500-C}}
  values: {D_plain: 1.197}
hss-end-in-compression: {joint: edge, given: {<<: *hss_end, loads: compression}, values: {D_plain: 0.798}}

# Two 1/4 throats carry 2 × 0.80 × 42 / 4 = 16.8 kips per inch, against 6M/L² or 4M/L².
pjp-in-elastic-bending:
  joint: edge
  given: &bent_pjp {weld.kind: pjp, loads: [{moment: 240}]}
  vary: {weld.method: [elastic, elastic_directional]}
  values: {weld_ratio: 0.595}
pjp-in-plastic-bending: {joint: edge, given: *bent_pjp, values: {weld_ratio: 0.397, smallest_size: 0.1875}}
pjp-below-table-j2-3:
  {joint: edge, given: {weld.kind: pjp, weld.size: 1/8}, severities: {weld-below-minimum-size: fails}}
# 300 kips on 200.4 for the fillets, or on 201.6 for the throats
weld-fails-while-the-factor-is-open:
  joint: edge
  given: {type: other, element.thickness: 1, loads: [{axial: 300}]}
  vary: {weld.kind: sized_welds}
  decisions: {ductility: unknown}
  governing_ratio: 1.49
  findings: [weld-overstressed]
weld-fails-whatever-the-steel:
  joint: edge
  given: {type: corner_gusset, element.grade: null, loads: [{axial: 300}]}
  vary: {weld.kind: sized_welds}
  findings: [weld-overstressed]

weld-as-thick-as-the-edge:
  joint: lap
  given: {weld.size: 1/2, weld.shape: parallel}
  vary: {type: laps_at_edge}
  severities: &too_large {weld-above-edge-maximum: fails}
built-out-weld-may-match-the-edge:
  joint: lap
  given: {weld.size: 1/2, weld.shape: parallel, facts.built_out: true}
  vary: {type: laps_at_edge}
  absent: [weld-above-edge-maximum]
thin-edge-cannot-be-built-out:
  joint: lap
  given: {element.thickness: 3/16, weld.shape: parallel, facts.built_out: true}
  vary: {type: laps_at_edge}
  severities: *too_large

plate-weld-could-be-smaller:
  joint: edge
  given: &ample {weld.size: 5/16, loads: shear_bending, facts.distortion: false}
  severities: {weld-larger-than-needed: note}
angle-or-tee-is-sized-for-rotation:
  joint: edge
  given: {<<: *ample, element.thickness: null}
  vary: {type: [bracket, other], element: &rolled [{shape: L4x4x3/8}, {shape: WT5x22.5, part: flange}]}
  absent: [weld-larger-than-needed]
lapped-angle-or-tee-is-sized-for-rotation:
  joint: lap
  given: {weld.size: 5/16, element.thickness: null}
  vary: {element: *rolled}
  absent: [weld-larger-than-needed]
# By these the bracket needs 5/8 and 7/16, and by the instantaneous center 5/16.
elastic-method-costs-a-size:
  joint: elastic-method-costs-weld
  vary: {weld.method: [elastic, elastic_directional], weld.size: [5/16, 5/8]}
  severity: conservative

# Five thicknesses are 2.5 in.
short-lap:
  joint: lap
  given: {weld: {shape: C, leg: 1.5, spacing: null}}
  vary: {loads: with_axial}
  severities: {lap-may-be-short: judgment}
plate-on-one-transverse-segment:
  joint: lap-needs-second-weld
  given: {weld: {shape: null, length: null, segments: [[0, 0, 0, 4]]}}
  severity: judgment
bar-on-one-transverse-segment:
  joint: lap-needs-second-weld
  given: {type: lapped_member, weld: {shape: null, length: null, segments: [[0, 0, 4, 0]]}}
  severity: judgment
# 100 sizes are 18.75 in.
long-returns-in-axial-load:
  {joint: angles, given: {weld.leg: 30, loads: axial}, severities: {group-may-be-end-loaded: judgment}}
one-sided-weld-in-tension: {joint: single-sided-weld-in-tension, vary: {weld.kind: sized_welds}, severity: judgment}
hss-is-welded-from-outside:
  joint: hss-wall-has-one-face
  vary: {element.shape: [HSS6x6x3/8, HSS6.000x0.375], weld.kind: sized_welds}
  severity: judgment
  not_checked: [The effective length of a weld around an HSS]

filler-is-weaker-than-both-parts:
  {joint: filler-metal-weaker-than-base, given: {support: {thickness: 1, grade: A572-50}}, severity: note}
filler-matches-the-weaker-part:
  joint: filler-metal-weaker-than-base
  given: {support: {thickness: 1/2, grade: A36}}
  absent: [filler-metal-weaker-than-base]
# E60 matches A36 only up to 3/4 in.
cjp-needs-matching-filler:
  joint: filler-metal-weaker-than-base
  given: {weld: {kind: cjp, size: null}}
  vary: {element: [{grade: A572-50}, {grade: A36, thickness: 1}]}
  severity: judgment
filler-within-one-level:
  joint: edge
  given: {element.grade: A36}
  vary: {weld.electrode: [E60, E70, E80]}
  absent: [filler-metal-stronger-than-permitted]
# The plate yields at 135 kips, so no stress on it can balance this load, though the weld is ample.
elliptical-model-has-no-boundary:
  joint: stub
  given: {support: null, element.thickness: 1/4, loads: [{axial: 130, moment: 400}]}
  severities: {method-gives-no-result: judgment}
  questions: [weld.method]
  no_values: [smallest_size]
# 20 / (1.392 × (0.85 × 12 + 1.5 × 4))
concentric-l-group: {joint: lap, given: {weld: {shape: L, leg: 4, spacing: null}}, values: {D_plain: 0.887}}
