# What the audit rules read of a calc.

calc_uses_t_min_$part:
  calc-checks-by-thickness:
    when: [{calc.$part_check: [eq_9_2, eq_9_3]}, {calc.$part_check: not_given, calc.t_min_$part: given}]
    is: true

calc_two_faces_$part:
  calc-counts-two-faces:
    when:
      - {calc.$part_check: eq_9_3}
      - {calc.$part_check: [direct, none], faces_$part: 2}
      - {calc.$part_check: not_given, faces_$part: 2}
    is: true
    overrides: [calc-counts-one-face]
  calc-counts-one-face: {is: false}

D_in_calc_t_min:
  calc-t-min-takes-provided-size: {when: {calc.t_min_basis: provided}, take: D}
  calc-t-min-takes-required-size: {when: {calc.t_min_basis: required}, take: D_plain}

D_behind_in_calc_$part:
  calc-t-min-takes-provided-size-behind: {when: {calc.t_min_basis: provided}, take: D_behind_$part}
  calc-t-min-takes-required-size-behind: {when: {calc.t_min_basis: required}, take: D_plain_behind_$part}

t_min_in_calc_$part:
  calc-t-min-as-printed: {when: {calc.t_min_$part: given}, take: calc.t_min_$part}
  calc-t-min-as-worked: {when: {calc.t_min_$part: not_given}, take: calc_t_min_$part}

t_min_like_calcs_$part:
  our-t-min-is-for-required-size:
    when: [{calc.t_min_basis: required}, {calc.t_min_basis: not_given, printed.t_min_$part.is_for_required_size: true}]
    take: t_min_$part_required
    overrides: [our-t-min-is-for-provided-size]
  our-t-min-is-for-provided-size: {take: t_min_$part}

D_like_calcs:
  our-size-is-the-capacity-size:
    when:
      calc.capacity_rule: {not: none}
      D_target: {is: given, above: D_required}
      printed.D_required.expected: {above: D_required}
    take: D_target
    overrides: [our-size-is-for-the-load]
  our-size-is-for-the-load: {take: D_required}

calc_has_factor:
  calc-applies-a-factor: {when: {calc.ductility_factor: {above: 1}}, is: true}

D_printed_soundly:
  printed-size-is-the-calcs-size: {when: {printed.D_required.status: follows}, take: calc.D_required}

calc_costs_weld:
  calc-factor-costs-weld: {when: {calc_size: {above: smallest_size}}, is: true}
  calc-factor-costs-nothing: {when: {calc_size: {at_most: smallest_size}}, is: false}

run:
  work-out-calc-t-min: {for: part, when: {calc_uses_t_min_$part: true}, check: calc_t_min}
  work-out-calc-capacity-size: {when: {calc.capacity_rule: {not: none}}, check: calc_capacity_size}
  work-out-calc-size: {when: {calc.ductility_factor: given}, check: calc_weld_size}
  work-out-factored-base-metal: {when: {calc.ductility_on_base_metal: true}, check: factored_base_metal}
  reproduce-printed-size: {when: {calc.D_required: given}, check: reproduce_size}
  reproduce-printed-ratio: {when: {calc.weld_ratio: given}, check: reproduce_ratio}
  reproduce-printed-thickness: {for: part, when: {weld.kind: fillet, calc.t_min_$part: given}, check: reproduce_t_min}
