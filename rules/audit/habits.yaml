# Ways of working so usual that a number worked by them still follows the calc's stated method. Whatever the input
# does not tell of a calc is tried by each habit whose `when` holds.

- id: calc-may-apply-no-factor
  for: {number: [D_required, weld_ratio]}
  when:
    - {calc.ductility_factor: not_given, factor_governs: false}
    - {calc.ductility_factor: not_given, factor_governs: unknown}
  slip: {explains: $number, habit: no_factor}
  authority: inference
  because: Where the calc's factor is not told and none is needed, it may have none.

- id: calc-may-apply-usual-factor
  for: {number: [D_required, weld_ratio]}
  when: {calc.ductility_factor: not_given}
  slip: {explains: $number, habit: usual_factor}
  authority: inference
  because: Where the calc's factor is not told, it may be 1.25.

- id: calc-may-stop-at-developing-size
  for: {number: [D_required, weld_ratio]}
  slip: {explains: $number, habit: capped}
  authority: inference
  because: A calc may or may not stop the factor at the size that develops the plate.

- id: calc-may-factor-whole-length
  for: {number: [D_required, weld_ratio]}
  slip: {explains: $number, habit: factor_for_engaged_length}
  authority: inference
  because: A calc that has the factor may use it in place of the engaged length.

- id: calc-may-round-up
  for: {number: [D_required]}
  slip: {explains: $number, habit: rounded_up}
  authority: inference
  because: A whole number of sixteenths may be the right size rounded up.

- id: calc-may-print-capacity-size
  for: {number: [D_required, weld_ratio]}
  slip: {explains: $number, habit: capacity_size}
  authority: inference
  because: What a capacity weld requires is often taken to be its capacity size.

- id: calc-may-use-provided-size
  for: {number: [t_min_element, t_min_support]}
  when: [{calc.t_min_basis: provided}, {calc.t_min_basis: not_given}]
  slip: {explains: $number, habit: provided_size}
  authority: inference
  because: Unless it is said otherwise, the provided size may be in the equation.

- id: calc-may-use-required-size
  for: {number: [t_min_element, t_min_support]}
  when: [{calc.t_min_basis: required}, {calc.t_min_basis: not_given}]
  slip: {explains: $number, habit: required_size}
  authority: inference
  because: Unless it is said otherwise, the size that the load needs may be in the equation, by any sound reckoning.

- id: calc-may-take-welds-as-equal
  for: {number: [t_min_element, t_min_support]}
  slip: {explains: $number, habit: equal_welds}
  authority: inference
  because: A calc may take the weld on the far face to be the same size.
