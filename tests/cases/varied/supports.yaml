# A flange, a web or an HSS wall under a plate.
a-force-out-of-plane-bends-a-web:
  joint: on_web
  vary: {loads: [axial, compression, shear_axial, shear_bending, axial_bending, shear_axial_bending]}
  values: {web_yield_line: 24.8}
a-force-out-of-plane-bends-a-wall:
  joint: on_hss
  vary: {loads: [axial, shear_axial, shear_bending, shear_axial_bending]}
  values: {wall_plastification: 33.3}
compression-fails-a-web-too: {joint: on_web, given: {loads: [{axial: -30}]}, verdict: revise}
a-support-of-no-known-steel-is-asked-for:
  joint: on_web
  given: {support.grade: null}
  vary: {loads: [axial, compression, shear_bending]}
  questions: [support.grade]
a-moment-alone-is-a-matter-of-judgment:  # 4 × 90 / 8 = 45 kips
  vary: {joint: [on_web, on_hss], type: [hanger, single_plate]}
  given: {loads: [{moment: 90}], facts.flat_bar: null}
  severities: {support-may-fail-under-moment: judgment}
the-face-decides:
  joint: on_hss
  given: {support.face: null, loads: [{axial: 40}]}
  questions: [support.face]
the-face-decides-under-a-tab:  # (12 − 3 × 0.291) / 0.291 is 38, against 33.7
  joint: on_hss
  given: {type: single_plate, support: {shape: HSS12x6x5/16, face: null}, loads: [{shear: 10, eccentricity: 3}]}
  questions: [support.face]
the-face-decides-across:  # 5 in. of weld counts for 1.02 in. on the wide face and 2.03 on the narrow
  joint: on_hss
  given: {support: {face: null, direction: across}, weld.length: 5, loads: [{axial: 20}]}
  questions: [support.face]
the-steel-sets-the-effective-length:
  joint: on_hss
  given: {support: {grade: null, direction: across}}
  questions: [support.grade]
the-utilization-decides:  # the round wall carries 25.2 kips, or 10.1 at U = 1
  joint: on_hss
  given: {support: {utilization: null, face: null, Fy: 50}, loads: [{axial: 20}]}
  vary: {support.shape: [HSS12x12x3/8, HSS10.000x0.312]}
  questions: [support.utilization]
  verdict: incomplete
near-the-end-a-wall-is-halved: {joint: on_hss, given: {support.end_distance: 10}, values: {wall_plastification: 16.66}}
clear-of-the-end-it-is-not: {joint: on_hss, given: {support.end_distance: 20}, values: {wall_plastification: 33.3}}
a-tab-can-punch-either-kind-of-hss:  # 0.75 × 62 × 0.349 × 8² / 5
  joint: on_hss
  given: {type: single_plate, support.face: null}
  vary:
    support.shape: [HSS6x6x3/8, HSS6.000x0.375]
    loads: [[{shear: 10, eccentricity: 0}], [{shear: 10, moment: 0}], [{shear: 10, eccentricity: 3}]]
  values: {wall_punching: 207.7}
  absent: [support-needs-checking]
the-engaged-length-may-be-the-lesser:  # 0.9 × 50 × 0.5 × (1 + 2 × 1.5 tan 30°) = 61.5 kips
  joint: on_hss
  given:
    support: {shape: HSS8x8x5/8, direction: across, face: null}
    weld: {kind: fillet, size: 1}
    whitmore: [{width: 1, length: 1, gap: 0.5}]
    facts: {flat_bar: false, use_effective_length: true}
    loads: [{axial: 70}]
  findings: [base-metal-overstressed]
matters-of-judgment:
  severity: judgment
  vary:
    joint:
      [hss-wall-too-slender-for-tab, slotted-hss-welds-are-short, whitmore-section-needs-wide-spread,
       interface-forces-differ, frame-takes-a-couple]
the-calc-is-unsafe: {severity: unconservative, vary: {joint: [interface-forces-unbalanced, hss-effective-length-not-used]}}
the-plate-fails: {joint: whitmore-section-overstressed, severity: fails, vary: {type: [hanger, brace_plate], whitmore: [[{width: 4, length: 6, gap: 2, angle: 90}]]}}
the-frame-is-told: {joint: special-case-loads-the-frame, severity: note, vary: {frame.distribution: [corner_work_point, beam_only]}}
