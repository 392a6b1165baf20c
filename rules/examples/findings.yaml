# For each finding, a connection that raises it and the change that mends it. Each runs as a test.
# `wrong` is laid over one of the joints, and `right` over that; null takes a key away.
joints:
  gusset:
    type: corner_gusset
    design_method: LRFD
    element: {thickness: 3/4, grade: A572-50}
    weld: {size: 5/16, length: 24}
    loads: [{shear: 240, axial: 150}]
  corner:
    type: corner_gusset
    design_method: LRFD
    element: {thickness: 1, grade: A572-50}
    weld: {size: 1/2, length: 31.5}
    frame: {edge: beam, angle: 42.83, eb: 10.7, ec: 7, alpha: 17.5, beta: 12}
    loads: [{brace: 840}]
  interface:
    type: corner_gusset
    design_method: LRFD
    element: {thickness: 3/4, grade: A572-50}
    weld: {size: 1/4, length: 26}
    loads: [{shear: 95, axial: 65, moment: 1850}]
  chevron:
    type: chevron_gusset
    design_method: LRFD
    element: {thickness: 1/2, grade: A36}
    support: {shape: W12x30, part: flange, grade: A992}
    weld: {size: 1/4, length: 32, method: elliptical}
    loads: [{shear: 142, axial: -50, moment: 873}]
  hanger:
    type: hanger
    design_method: LRFD
    element: {thickness: 3/4, grade: A572-50}
    weld: {size: 5/16, length: 8}
    loads: [{axial: 140}]
    facts: {flat_bar: true}
  fanned:
    type: hanger
    design_method: LRFD
    element: {thickness: 3/4, grade: A572-50}
    weld: {size: 1/4, length: 18}
    loads: [{axial: 200}]
    whitmore: [{width: 4, length: 6, gap: 2}]
  bracket:
    type: bracket
    design_method: LRFD
    element: {thickness: 3/4, grade: A572-50}
    weld: {size: 5/16, length: 9}
    loads: [{shear: 60, eccentricity: 6}]
  tab:
    type: single_plate
    design_method: LRFD
    element: {thickness: 1/2, grade: A572-50}
    support: {shape: W14x53, part: web, grade: A992, opposite: {size: 5/16, shear: 35}}
    weld: {size: 5/16, length: 12}
    loads: [{shear: 35}]
  bar:
    type: lapped_member
    design_method: LRFD
    element: {thickness: 3/8, width: 4, grade: A572-50}
    support: {thickness: 1/2, grade: A572-50}
    weld: {size: 1/4, length: 8}
    loads: [{axial: 50}]
  tube:
    type: slotted_hss
    design_method: LRFD
    element: {shape: HSS6x6x3/16, grade: A500-B}
    support: {thickness: 1/2, grade: A36}
    weld: {size: 1/4, length: 6}
    loads: [{axial: 100}]
  angles:
    type: double_angle
    design_method: LRFD
    element: {thickness: 3/8, grade: A36}
    support: {shape: W16x57, part: web, grade: A992}
    weld: {size: 3/16, length: 9, leg: 2.5}
    loads: [{shear: 45, eccentricity: 2.55}]

examples:
  # The weld
  weld-overstressed: {on_joint: gusset, wrong: {weld: {size: 1/4}}, right: {weld: {size: 5/16}}}
  weld-larger-than-needed: {on_joint: gusset, wrong: {weld: {size: 7/16}}, right: {weld: {size: 5/16}}}
  method-gives-no-result: {on_joint: angles, wrong: {weld: {method: elliptical}}, right: {weld: {method: icr}}}
  weaker-center-may-exist:
    on_joint: bar
    wrong:
      type: lapped_plate
      weld: {length: null, segments: [[79.42999, 71.95478, 79.44034, 76.16795], [21.75138, 3.14715, 22.00497, 5.08482]]}
      loads: [{shear: 34.141293, axial: 7.705334, moment: -9.878015}]
    right: {weld: {size: 5/16}}
  elastic-method-costs-weld:
    {on_joint: bracket, wrong: {weld: {size: 5/8, method: elastic}}, right: {weld: {size: 5/16, method: icr}}}
  plastic-interaction-passes-what-icr-fails:
    on_joint: bracket
    wrong: {weld: {method: plastic_interaction}, loads: [{shear: 63, eccentricity: 6}]}
    right: {weld: {size: 3/8}}
  plastic-interaction-leans-on-ductility:
    {on_joint: bracket, wrong: {weld: {method: plastic_interaction}}, right: {weld: {method: icr}}}
  plastic-passes-what-icr-fails:
    on_joint: bracket
    wrong: {weld: {method: plastic}, loads: [{shear: 63, eccentricity: 6}]}
    right: {weld: {size: 3/8}}
  weld-below-minimum-size:
    {on_joint: hanger, wrong: {weld: {size: 3/16, length: 14}}, right: {weld: {size: 1/4}}}
  weld-above-edge-maximum: {on_joint: bar, wrong: {weld: {size: 3/8}}, right: {weld: {size: 5/16}}}
  weld-shorter-than-four-sizes:
    {on_joint: hanger, wrong: {weld: {size: 1/2, length: 1.5}, loads: [{axial: 20}]}, right: {weld: {length: 2}}}
  long-weld-reduced: {on_joint: bar, wrong: {weld: {length: 30}}, right: {weld: {length: 8}}}
  group-may-be-end-loaded:
    {on_joint: angles, wrong: {type: lapped_plate, weld: {shape: C, length: 30}, loads: [{shear: 120}]}, right: {weld: {length: 15}}}
  segments-run-across-member:
    on_joint: bar
    wrong: {weld: {length: null, segments: [[0, 0, 8, 0], [0, 4, 8, 4]]}}
    right: {weld: {segments: [[0, 0, 0, 8], [4, 0, 4, 8]]}}
  group-has-short-line: {on_joint: angles, wrong: {weld: {leg: 0.5}}, right: {weld: {leg: 2.5}}}
  intermittent-weld-too-short:
    on_joint: gusset
    wrong: {weld: {intermittent_length: 1, pitch: 3}, loads: [{shear: 60}]}
    right: {weld: {intermittent_length: 2, pitch: 6}}
  intermittent-weld-in-bending:
    on_joint: bracket
    wrong: {weld: {length: 14, intermittent_length: 5, pitch: 6}, loads: [{shear: 85, eccentricity: 6}]}
    right: {weld: {intermittent_length: null, pitch: null}}
  end-return-short: {on_joint: bar, wrong: {weld: {end_return: 1/4}}, right: {weld: {end_return: 1/2}}}
  filler-metal-weaker-than-base:
    {on_joint: gusset, wrong: {weld: {size: 3/8, electrode: E60}}, right: {weld: {electrode: E70}}}
  single-sided-weld-in-tension:
    {on_joint: hanger, wrong: {weld: {sides: 1}, loads: [{axial: 70}]}, right: {weld: {sides: 2}}}
  pjp-throat-exceeds-plate: {on_joint: hanger, wrong: {weld: {kind: pjp, size: 1/2}}, right: {weld: {size: 5/16}}}
  hss-wall-has-one-face:
    on_joint: hanger
    wrong: {element: {thickness: null, shape: HSS6x6x3/8, grade: A500-C}, loads: [{axial: 60}]}
    right: {weld: {sides: 1}}
  no-eccentricity-given:
    {on_joint: angles, wrong: {loads: [{shear: 45}]}, right: {loads: [{shear: 45, eccentricity: 2.55}]}}
  return-stiffens-outstanding-leg:
    {on_joint: angles, wrong: {weld: {shape: line, leg: null, end_return: 2}}, right: {weld: {end_return: 1/2}}}
  outstanding-legs-in-tension:
    on_joint: angles
    wrong: {weld: {shape: line, leg: null}, loads: [{shear: 30, axial: 15, eccentricity: 3}]}
    right: {loads: [{shear: 30, eccentricity: 3}]}
  lap-may-be-short: {on_joint: bar, wrong: {weld: {length: 1.5}, loads: [{axial: 10}]}, right: {weld: {length: 2}}}
  lap-needs-second-weld:
    on_joint: bar
    wrong: {type: lapped_plate, weld: {shape: line, length: 4}, loads: [{axial: 20}]}
    right: {facts: {rotation_restrained: true}}
  filler-metal-stronger-than-permitted:
    {on_joint: gusset, wrong: {weld: {electrode: E100}}, right: {weld: {electrode: E80}}}

  # The ductility factor
  ductility-needs-judgment:
    {on_joint: bracket, wrong: {facts: {distortion: true}}, right: {facts: {distortion: false}}}
  peak-governs-over-factor:
    on_joint: interface
    wrong: {loads: [{shear: 30, axial: 130, moment: 850}]}
    right: {loads: [{shear: 95, axial: 65, moment: 1850}]}
  factor-asks-less-than-engaged-length:
    on_joint: hanger
    wrong: {weld: {length: 18}, whitmore: [{width: 4, length: 6, gap: 2}], facts: null}
    right: {weld: {length: 13}}
  whitmore-spread-misses-weld:
    on_joint: hanger
    wrong: {whitmore: [{width: 4, length: 6, gap: 2, offset: 20}], facts: null}
    right: {whitmore: [{width: 4, length: 6, gap: 2}]}

  # The base metal, the member and the support
  base-metal-overstressed:
    {on_joint: tube, wrong: {loads: [{axial: 120}]}, right: {weld: {length: 7}}}
  base-metal-yields-along-welds:
    {on_joint: tube, wrong: {support: {thickness: 3/8}, loads: [{axial: -100}]}, right: {support: {thickness: 1/2}}}
  plate-edge-thinner-than-t-min:
    on_joint: bracket
    wrong: {element: {thickness: 7/16}, weld: {size: 1/4, method: elastic}, loads: [{shear: 30, eccentricity: 6}]}
    right: {weld: {method: icr}}
  direct-check-leaves-out-moment:
    on_joint: angles
    wrong: {support: {shape: W12x14}, weld: {size: 1/4}, loads: [{shear: 45, eccentricity: 8}], facts: {base_metal_demand_known: true}}
    right: {support: {shape: W16x57}}
  member-overstressed: {on_joint: bar, wrong: {loads: [{axial: 75}]}, right: {element: {thickness: 1/2}}}
  longitudinal-welds-too-short:
    {on_joint: bar, wrong: {edition: 360-10, weld: {length: 3}, loads: [{axial: 30}]}, right: {weld: {length: 4}}}
  member-not-welded-on-both-edges:
    {on_joint: bar, wrong: {weld: {shape: line, length: 10}}, right: {weld: {shape: parallel}}}
  interface-forces-unbalanced:
    on_joint: corner
    wrong: {loads: [{brace: 840, shear: 616, other_edge: {shear: 571}}]}
    right: {loads: [{brace: 840, shear: 440, axial: 269, other_edge: {shear: 302, axial: 176}}]}
  interface-forces-differ:
    on_joint: corner
    wrong: {loads: [{brace: 840, shear: 381, axial: 290}]}
    right: {loads: [{brace: 840, shear: 440, axial: 269}]}
  frame-takes-a-couple:
    on_joint: corner
    wrong: {loads: [{brace: 840, shear: 354, axial: 328, other_edge: {shear: 243, axial: 262}}]}
    right: {loads: [{brace: 840}]}
  special-case-loads-the-frame:
    {on_joint: corner, wrong: {frame: {distribution: corner_work_point}}, right: {frame: {distribution: uniform_force}}}
  whitmore-section-overstressed: {on_joint: fanned, wrong: {element: {thickness: 3/8}}, right: {element: {thickness: 1/2}}}
  whitmore-section-needs-wide-spread:
    {on_joint: fanned, wrong: {edition: 360-22, element: {thickness: 3/8}}, right: {element: {thickness: 1/2}}}
  slotted-hss-welds-are-short:
    on_joint: bar
    wrong:
      type: slotted_hss
      element: {shape: HSS8x8x1/2, grade: A500-C, thickness: null, width: null}
      weld: {length: 6}
    right: {weld: {length: 8}}
  support-may-fail-under-moment:
    on_joint: hanger
    wrong: {support: {shape: W14x53, part: web, grade: A992, direction: along}, loads: [{axial: 10, moment: 90}]}
    right: {support: {shape: W14x211}}
  hss-wall-too-slender-for-tab:
    on_joint: tab
    wrong: {support: {shape: HSS8x8x3/16, part: wall, grade: A500-C, opposite: null}}
    right: {support: {shape: HSS8x8x3/8}}
  hss-effective-length-not-used:
    on_joint: hanger
    wrong:
      support: {shape: HSS12x12x3/8, grade: A500-C, direction: across}
      weld: {length: 8}
      loads: [{axial: 20}]
      calc: {ductility_factor: 1.0, D_required: 0.898}
    right: {calc: {D_required: null}}
  support-needs-checking:
    on_joint: hanger
    wrong: {support: {shape: W14x90, part: web, grade: A992, direction: across}}
    right: {support: {part: flange, direction: along}}
  support-overstressed:
    on_joint: hanger
    wrong: {support: {shape: W12x14, part: flange, grade: A992}}
    right: {support: {shape: W12x30}}
  rectangular-bearing-untested:
    {on_joint: chevron, wrong: {weld: {bearing: rectangular}}, right: {weld: {bearing: triangular}}}
  compression-block-near-support-end:
    {on_joint: chevron, wrong: {support: {end_distance: 17}}, right: {support: {end_distance: 60}}}

  # Capacity welds
  capacity-weld-undersized:
    {on_joint: hanger, wrong: {facts: {capacity_weld: true}}, right: {weld: {size: 9/16}}}
  single-plate-weld-below-five-eighths: {on_joint: tab, wrong: {weld: {size: 1/4}}, right: {weld: {size: 5/16}}}
  weld-qualified-by-test: {on_joint: bracket, wrong: {facts: {seismic: moment_frame}}, right: {facts: null}}
  seismic-brace-force-not-checked:
    {on_joint: tube, wrong: {facts: {seismic: scbf_out_of_plane}}, right: {facts: null}}

  # The input
  calc-arithmetic-differs:
    on_joint: gusset
    wrong: {scanned: {confirmed: true, differences: "On p. 3, 240/24 works out at 10.0, and 12.0 is printed."}}
    right: {scanned: {differences: null}}
  stated-fact-contradicted:
    {on_joint: gusset, wrong: {facts: {load_pattern: shear}}, right: {facts: {load_pattern: shear_axial}}}
  flat-bar-is-not-wholly-engaged: {on_joint: fanned, wrong: {facts: {flat_bar: true}}, right: {facts: null}}
  end-loaded-member-has-side-load: {on_joint: bar, wrong: {loads: [{shear: 50}]}, right: {loads: [{axial: 50}]}}
  end-loaded-c-group:
    {on_joint: bar, wrong: {weld: {shape: C, leg: 4}}, right: {weld: {shape: parallel, leg: null, end_weld: 4}}}

  # What the calc did with the factor
  ductility-missing:
    {on_joint: gusset, wrong: {calc: {ductility_factor: 1.0}}, right: {calc: {ductility_factor: 1.25}}}
  ductility-on-capacity-weld:
    on_joint: hanger
    wrong: {weld: {size: 11/16}, facts: {capacity_weld: true}, calc: {ductility_factor: 1.25}}
    right: &no_factor {calc: {ductility_factor: 1.0}}
  ductility-on-shear-only:
    {on_joint: gusset, wrong: {loads: [{shear: 240}], calc: {ductility_factor: 1.25}}, right: *no_factor}
  ductility-unneeded: {on_joint: hanger, wrong: {calc: {ductility_factor: 1.25}}, right: *no_factor}
  ductility-factor-superseded:
    {on_joint: gusset, wrong: {calc: {ductility_factor: 1.4}}, right: {calc: {ductility_factor: 1.25}}}
  ductility-factor-too-large:
    {on_joint: gusset, wrong: {calc: {ductility_factor: 1.5}}, right: {calc: {ductility_factor: 1.25}}}
  ductility-on-peak:
    on_joint: interface
    wrong: {calc: {ductility_factor: 1.25, ductility_on: peak}}
    right: {calc: {ductility_on: average}}
  ductility-on-base-metal:
    on_joint: gusset
    wrong: {calc: {ductility_factor: 1.25, ductility_on_base_metal: true}}
    right: {calc: {ductility_on_base_metal: false}}

  # What the calc did with the base metal
  tmin-with-known-demand:
    on_joint: tube
    wrong: {calc: {element_check: eq_9_2, t_min_basis: provided}}
    right: {calc: {element_check: direct, t_min_basis: null}}
  tmin-not-a-limit-state:
    on_joint: tab
    wrong: &web_by_t_min {calc: {support_check: eq_9_3, t_min_basis: provided}}
    right: {calc: {support_check: none, t_min_basis: null}}
  tmin-on-capacity-weld: {on_joint: tab, wrong: *web_by_t_min, right: {calc: {t_min_basis: required}}}
  tmin-on-provided-size:
    on_joint: angles
    wrong: {weld: {size: 5/16}, calc: {support_check: eq_9_3, t_min_basis: provided}}
    right: {calc: {t_min_basis: required}}
  tmin-wrong-face-count:
    {on_joint: angles, wrong: {calc: {support_check: eq_9_2}}, right: {calc: {support_check: eq_9_3}}}
  base-metal-demand-not-known:
    {on_joint: angles, wrong: {calc: {support_check: direct}}, right: {calc: {support_check: eq_9_3}}}
  base-metal-unchecked:
    {on_joint: tube, wrong: {calc: {element_check: none}}, right: {calc: {element_check: direct}}}

  # What the calc did about developing the plate
  five-eighths-outside-single-plate:
    on_joint: hanger
    wrong: {weld: {size: 9/16}, facts: {capacity_weld: true}, calc: {capacity_rule: five_eighths}}
    right: {calc: {capacity_rule: yield}}
  capacity-weld-unneeded:
    {on_joint: hanger, wrong: {calc: {capacity_rule: yield}}, right: {calc: {capacity_rule: none}}}
  capacity-rule-falls-short:
    on_joint: hanger
    wrong: {weld: {size: 9/16}, facts: {capacity_weld: true}, calc: {capacity_rule: elastic}}
    right: {calc: {capacity_rule: yield}}

  # Printed weld sizes. The gusset's weld carries 283 kips at 32°, and needs
  # 1.25 × 283 / (2 × 1.392 × 24 × 1.193) = 4.44 sixteenths.
  half-force-on-full-length:
    {on_joint: gusset, wrong: {calc: {ductility_factor: 1.25, D_required: 2.22}}, right: &sound {calc: {D_required: 4.44}}}
  asd-load-on-lrfd-strength:
    on_joint: gusset
    wrong: {design_method: ASD, loads: [{shear: 160, axial: 100}], calc: {ductility_factor: 1.25, D_required: 2.96}}
    right: *sound
  lrfd-load-on-asd-strength:
    {on_joint: gusset, wrong: {calc: {ductility_factor: 1.25, D_required: 6.66}}, right: *sound}
  printed-number-has-no-factor: {on_joint: gusset, wrong: {calc: {D_required: 3.55}}, right: *sound}
  ductility-on-exempt-load-case:
    on_joint: gusset
    wrong: {loads: [{shear: 280}, {shear: 50, axial: 50}], calc: {ductility_factor: 1.25, D_required: 5.24}}
    right: {calc: {D_required: 4.19}}
  engaged-length-not-used:
    on_joint: fanned
    wrong: {facts: {use_effective_length: true}, calc: {ductility_factor: 1.0, D_required: 2.66}}
    right: {calc: {D_required: 3.62}}
  calc-uses-engaged-length:
    on_joint: fanned
    wrong: {calc: {ductility_factor: 1.0, D_required: 3.62}}
    right: {facts: {use_effective_length: true}}
  factor-on-peak-unstated:
    on_joint: interface
    wrong: {calc: {ductility_factor: 1.25, D_required: 4.24}}
    right: {calc: {D_required: 3.52}}
  ductility-factor-applied-twice:
    {on_joint: gusset, wrong: {calc: {ductility_factor: 1.25, D_required: 5.55}}, right: *sound}
  ductility-factor-dropped: {on_joint: gusset, wrong: {calc: {ductility_factor: 1.25, D_required: 3.55}}, right: *sound}
  one-side-counted-as-two:
    on_joint: gusset
    wrong: {weld: {sides: 1}, loads: [{shear: 120, axial: 75}], calc: {ductility_factor: 1.25, D_required: 2.22}}
    right: *sound
  two-sides-counted-as-one: {on_joint: gusset, wrong: {calc: {ductility_factor: 1.25, D_required: 8.88}}, right: *sound}
  weld-size-in-inches: {on_joint: gusset, wrong: {calc: {ductility_factor: 1.25, D_required: 0.277}}, right: *sound}
  resistance-factor-left-out:
    {on_joint: gusset, wrong: {calc: {ductility_factor: 1.25, D_required: 3.33}}, right: *sound}
  directional-increase-left-out:
    {on_joint: gusset, wrong: {calc: {ductility_factor: 1.25, D_required: 5.29}}, right: *sound}
  directional-increase-taken-in-full:
    {on_joint: gusset, wrong: {calc: {ductility_factor: 1.25, D_required: 3.53}}, right: *sound}
  calc-value-not-reproduced: {on_joint: gusset, wrong: {calc: {ductility_factor: 1.25, D_required: 0.95}}, right: *sound}

  # Printed ratios. The bracket carries 30.4 kips by the elastic method, and 61.8 by instantaneous center.
  calc-uses-elastic-method:
    {on_joint: bracket, wrong: {calc: {ductility_factor: 1.0, weld_ratio: 1.97}}, right: {weld: {method: elastic}}}
  calc-uses-elastic-directional-method:
    on_joint: bracket
    wrong: {calc: {ductility_factor: 1.0, weld_ratio: 1.34}}
    right: {weld: {method: elastic_directional}}
  calc-uses-plastic-method:
    on_joint: bracket
    wrong: {weld: {method: elastic}, calc: {ductility_factor: 1.0, weld_ratio: 0.94}}
    right: {weld: {method: plastic}}
  calc-uses-instantaneous-center:
    on_joint: bracket
    wrong: {weld: {method: elastic}, calc: {ductility_factor: 1.0, weld_ratio: 0.97}}
    right: {weld: {method: icr}}

  calc-uses-plastic-interaction:
    {on_joint: interface, wrong: {calc: {ductility_factor: 1.25, D_required: 3.05}}, right: {calc: {D_required: 3.52}}}
  calc-uses-elliptical-method:
    {on_joint: chevron, wrong: {weld: {method: null}, calc: {ductility_factor: 1.0, D_required: 1.71}}, right: {weld: {method: elliptical}}}
  # 60 kips on 8.5 in., less 3/16 at each end: 60 / (2 × 1.392 × 3 × 8.125) = 0.88.
  calc-uses-length-less-ends:
    on_joint: gusset
    wrong: {type: end_plate, weld: {size: 3/16, length: 8.5}, loads: [{shear: 60}], calc: {weld_ratio: 0.88}}
    right: {calc: {weld_ratio: 0.85}}
  # The wall of the HSS carries 109 kips.
  calc-uses-base-metal-ratio: {on_joint: tube, wrong: {calc: {ductility_factor: 1.0, weld_ratio: 0.92}}, right: {calc: {weld_ratio: 0.75}}}

  # Printed thicknesses. The angles' web needs 6.19 × 3 / 65 = 0.286 in.
  tmin-electrode:
    on_joint: angles
    wrong: {weld: {electrode: E80}, calc: {support_check: eq_9_3, t_min_basis: provided, t_min_support: 0.286}}
    right: {calc: {t_min_support: 0.327}}
  tmin-other-constant:
    on_joint: angles
    wrong: {calc: {support_check: eq_9_3, t_min_basis: provided, t_min_support: 0.143}}
    right: &sound_thickness {calc: {t_min_support: 0.286}}
  tmin-uses-yield-stress:
    on_joint: angles
    wrong: {calc: {support_check: eq_9_3, t_min_basis: provided, t_min_support: 0.371}}
    right: *sound_thickness
  tmin-size-in-inches:
    on_joint: angles
    wrong: {calc: {support_check: eq_9_3, t_min_basis: provided, t_min_support: 0.018}}
    right: *sound_thickness
