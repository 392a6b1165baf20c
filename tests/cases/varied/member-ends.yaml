# Groups that stand on their supports.
each-named-shape:  # 24 kips on 12 in. of weld
  joint: lug
  vary:
    weld:
      - {shape: line, length: 12}
      - {shape: parallel, length: 6, spacing: 1}
      - {shape: C, length: 6, leg: 3}
      - {shape: L, length: 8, leg: 4}
      - {shape: box, length: 5, spacing: 1}
      - {diameter: 3.82}
  values: {f_peak: 2}
  verdict: accept
a-pipe-is-welded-all-round: {joint: post, given: {element.shape: HSS6.000x0.250}, values: {f_peak: 5.305}}
a-sideways-shear-stands-out-too:  # 40 / 29.3 out of the plane, and 8 / 20 in it
  joint: post
  vary: {loads: [[{shear_2: 8, eccentricity: 5}], [{shear_2: -8, eccentricity: 5}]]}
  values: {f_peak: 1.421}
the-support-runs-on:  # 3.09 × 4 / 58
  joint: post
  decisions: {base_metal_support: not_a_limit_state}
  values: {t_min_support: 0.213}
a-thin-support-is-in-doubt:  # 5 against 0.75 × 0.6 × 58 / 8 = 3.26 kips per inch
  joint: post
  given: {support.thickness: 1/8}
  findings: [support-needs-checking]
one-that-ends-at-the-weld-fails: {joint: post, given: {support.thickness: 1/8, facts.support_continuous: false}, verdict: revise}
a-web-or-a-wall-can-bend:
  joint: post
  given: {support.thickness: null}
  vary: {support: [{shape: W14x90, part: web, grade: A992}, {shape: HSS12x12x1/2, grade: A500-C}]}
  findings: [support-needs-checking]
  not_checked: [Yield lines of, Punching of]
the-group-does-not-fit:
  joint: post
  vary:
    support: [{thickness: null, shape: W12x14, part: flange, grade: A992}]
    element.shape: [HSS8x8x1/4]
  findings: [stated-fact-contradicted]
the-group-is-larger-than-its-member: {joint: post, given: {weld.diameter: 12}, findings: [stated-fact-contradicted]}
one-line-can-open-its-root:
  joint: lug
  given: {weld: {shape: line, length: 12}}
  vary: {weld.kind: [fillet, pjp], loads: [axial, shear_bending]}
  findings: [single-sided-weld-in-tension]
a-short-line-is-counted-in-full:
  joint: lug
  given: {weld.segments: [[0, 0, 0, 12], [0, 12, 1, 12]]}
  findings: [group-has-short-line]
so-is-one-in-a-lapped-group:
  joint: lap
  vary:
    weld:
      - {end_weld: 0.5}
      - {shape: L, leg: 0.5, spacing: null}
      - {shape: box, spacing: 0.5}
      - {length: null, spacing: null, segments: [[0, 0, 0, 12], [0, 12, 0.5, 12]]}
  findings: [group-has-short-line]
