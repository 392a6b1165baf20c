# Which worked size stands for which, and the standard sizes that follow.

f_design:
  design-for-factored-force: {when: {ductility: apply}, take: f_factored, authority: manual, source: {manual: Part 13}}
  design-for-peak-force: {when: {ductility: [do_not_apply, judgment]}, take: f_peak}

D_unfactored:
  unfactored-size-on-engaged-length: {when: {sizing: effective_length}, take: D_required_effective_length}
  unfactored-size-on-whole-length: {when: {sizing: [plain, factored]}, take: D_plain}

D_before_cap:
  uncapped-size-is-factored: {when: {sizing: factored}, take: D_factored}
  uncapped-size-is-on-engaged-length: {when: {sizing: effective_length}, take: D_required_effective_length}
  uncapped-size-is-plain: {when: {sizing: plain}, take: D_plain}

factor_exempt:
  case-is-exempt-from-factor: {when: {ductility_by_table: do_not_apply}, is: true}

directional:
  increase-is-as-chosen: {when: {increase_barred: false}, take: weld.directional}

D_concentric:
  concentric-size-of-lines: {when: {line_orientation: one_angle}, take: D_one_angle}
  concentric-size-of-mixed-group: {when: {line_orientation: longitudinal_and_transverse}, take: D_two_angles}

D_for_sizing:
  size-for-every-case: {take: D_strength}

method_fails_to_check:
  load-case-is-not-checked:
    when:
      - {weld.kind: fillet, weld.method: elliptical, group: line, D_plain: absent}
      - {weld.kind: fillet, weld.method: {not: icr}, group: {not: line}, D_plain: absent}
      - {weld.kind: fillet, weld.method: icr, D_plain: absent}
      - weld.kind: fillet
        weld.method: elliptical
        joint: plate_edge
        has_moment: true
        plain_ratio: passes
        boundary_moment: absent
    is: true
    overrides: [load-case-is-checked]
  load-case-is-checked: {is: false}

r_along:
  fillet-strength-along: {when: {weld.kind: fillet}, take: r_fillet}
  pjp-strength-along:
    when: {weld.kind: pjp}
    take: r_pjp_shear
    authority: recommendation
    source: {fortney-muir-thornton: Part 3}

r_across:
  fillet-strength-across:
    when: {weld.kind: fillet, increase_barred: false}
    take: r_fillet_transverse
    authority: recommendation
    source: {fortney-muir-thornton: Eq. 27}
  barred-fillet-strength-across:
    when: {weld.kind: fillet, increase_barred: true}
    take: r_fillet
    authority: specification
    source: {specification: Section J2.4}
  pjp-strength-across:
    when: {weld.kind: pjp}
    take: r_pjp_tension
    authority: specification
    source: {specification: Table J2.5}

D_develop:
  develop-first-yield:
    when: {capacity_weld: elastic}
    take: D_first_yield
    authority: recommendation
    source: {fortney-muir-thornton: Eq. 29}
  develop-by-five-eighths:
    when: {capacity_weld: five_eighths}
    take: D_five_eighths
    authority: manual
    source: {manual: Part 10}
  develop-expected-strength:
    when: {capacity_weld: expected}
    take: D_expected
    authority: specification
    source: {seismic-provisions: Section F2.6c.4}
  develop-the-weaker-part:
    when:
      - {joint: [end_loaded, in_plane], capacity_weld: [yield, none]}
      - {support_in_review: true, support_continuous: false, capacity_weld: [yield, none]}
    take: D_yield_weaker
    overrides: [develop-the-element]
    authority: recommendation
    source: {fortney-muir-thornton: "Part 3, Typical Conditions"}
  develop-the-element: {when: {capacity_weld: [yield, none]}, take: D_yield_element}

D_effective:
  short-weld-counts-for-less:
    when: {length_in_sizes: {is: given, below: shortest_length_in_sizes}}
    take: D_short
    overrides: [long-weld-counts-for-less]
    authority: specification
    source: {specification: Section J2.2b}
  long-weld-counts-for-less:
    when: {joint: end_loaded, run_in_sizes: {is: given, above: long_weld_in_sizes}}
    take: D_long
    overrides: [weld-counts-in-full]
    authority: specification
    source: {specification: Section J2.2b}
  weld-counts-in-full: {when: {weld.kind: [fillet, pjp]}, take: D}

run:
  sort-lines-by-angle: {when: {weld.kind: fillet, has_moment: false, joint: {not: member_end}}, check: line_angles}
  compare-methods: {for: method, when: {weld.kind: fillet}, check: method_ratio}
  compare-group-methods: {when: {joint: member_end}, check: group_method_ratios}
  find-size-floor:
    when: {weld.kind: [fillet, pjp]}
    check: size_floor
    authority: specification
    source: {specification: Section J2.2b}
  find-smallest-size: {when: {method_fails_to_check: false}, check: smallest_size}
  find-smallest-factored-size: {when: [{ductility: judgment}, {factored_ratio: given}], check: smallest_factored_size}
  size-by-instantaneous-center:
    when: {weld.method: [elastic, elastic_directional, plastic, plastic_interaction]}
    check: icr_with_same_factor
    authority: manual
    source: {manual: Part 8}
  standard-size-by-instantaneous-center: {when: {weld.method: [elastic, elastic_directional]}, check: size_by_icr}
  compare-tab-weld-with-five-eighths: {check: five_eighths_ratio, authority: manual, source: {manual: Part 10}}
