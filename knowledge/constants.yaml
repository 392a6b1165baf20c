# Every number that a check or a rule uses, in kip and inch, with where it comes from.
# One with a `symbol` is printed by that symbol in a formula; the others are printed as digits.

# Resistance and safety factors
phi_weld: {value: 0.75, symbol: φ, source: {specification: Table J2.5}}
omega_weld: {value: 2.00, symbol: Ω, source: {specification: Table J2.5}}
phi_pjp_normal: {value: 0.80, symbol: φ, source: {specification: Table J2.5}}
omega_pjp_normal: {value: 1.88, symbol: Ω, source: {specification: Table J2.5}}
phi_shear_yielding: {value: 1.00, symbol: φ, source: {specification: Section J4.2}}
omega_shear_yielding: {value: 1.50, symbol: Ω, source: {specification: Section J4.2}}
phi_rupture: {value: 0.75, symbol: φ, source: {specification: Sections J4.1 to J4.3}}
omega_rupture: {value: 2.00, symbol: Ω, source: {specification: Sections J4.1 to J4.3}}
phi_yielding: {value: 0.90, symbol: φ, source: {specification: "Sections J4.1 and J4.4, and the Commentary to J4.5"}}
omega_yielding: {value: 1.67, symbol: Ω, source: {specification: "Sections J4.1 and J4.4, and the Commentary to J4.5"}}
phi_web_yielding: {value: 1.00, symbol: φ, source: {specification: Section J10.2}}
omega_web_yielding: {value: 1.50, symbol: Ω, source: {specification: Section J10.2}}
phi_web_crippling: {value: 0.75, symbol: φ, source: {specification: Section J10.3}}
omega_web_crippling: {value: 2.00, symbol: Ω, source: {specification: Section J10.3}}
phi_flange_bending: {value: 0.90, symbol: φ, source: {specification: Section J10.1}}
omega_flange_bending: {value: 1.67, symbol: Ω, source: {specification: Section J10.1}}
phi_yield_line: {value: 1.00, symbol: φ, source: {manual: Part 9, specification: Commentary to Section K2.3}}
omega_yield_line: {value: 1.50, symbol: Ω, source: {manual: Part 9, specification: Commentary to Section K2.3}}
phi_round_wall: {value: 0.90, symbol: φ, source: {specification: Table K2.1}}
omega_round_wall: {value: 1.67, symbol: Ω, source: {specification: Table K2.1}}
phi_slender_web: {value: 0.90, symbol: φ, source: {specification: Section G1}}
omega_slender_web: {value: 1.67, symbol: Ω, source: {specification: Section G1}}

# Materials
elastic_modulus: {value: 29000, unit: stress, symbol: E, source: {specification: Section G2.1}}
shear_share: {value: 0.6, source: {specification: Table J2.5 and Section J4.2}}
e70: {value: 70, unit: stress, source: {fortney-muir-thornton: "Part 1, Derivation"}}

# Weld strength
throat_share: {value: 0.707, source: {steel-quiz: Answer 3}}
sixteenths: {value: 16, unit: sixteenths_per_inch, source: {manual: Eq. 8-2}}
directional_gain: {value: 0.5, source: {specification: Section J2.4}}
directional_power: {value: 1.5, source: {specification: Section J2.4}}
transverse_increase: {value: 1.5, source: {specification: Section J2.4}}
longitudinal_share: {value: 0.85, source: {specification: Section J2.4}}
pjp_compression_share: {value: 0.9, source: {specification: Table J2.5}}
criterion_offset: {value: 0.6, source: {callele: Eq. 18}}
criterion_axis: {value: 0.9, source: {callele: Eq. 18}}

# Weld length and size
shortest_length_in_sizes: {value: 4, source: {specification: Section J2.2b}}
shortest_intermittent: {value: 1.496, unit: length, source: {specification: "Section J2.2b: 1 1/2 in. (38 mm)"}}
shortest_intermittent_named: {value: 1.5, unit: length, source: {specification: Section J2.2b}}
long_weld_in_sizes: {value: 100, source: {specification: Section J2.2b}}
longest_weld_in_sizes: {value: 300, source: {specification: Section J2.2b}}
longest_counts_as_sizes: {value: 180, source: {specification: Section J2.2b}}
long_weld_intercept: {value: 1.2, source: {specification: Eq. J2-1}}
long_weld_slope: {value: 0.002, source: {specification: Eq. J2-1}}
shortest_return_in_sizes: {value: 2, source: {lecture: Weld terminations}}
longest_flexible_return_in_sizes: {value: 4, source: {specification: "Section J2.2b, User Note"}}
least_lap_in_thicknesses: {value: 5, source: {specification: Section J2.2b}}
least_lap_length: {value: 1, unit: length, source: {specification: Section J2.2b}}
least_built_out_edge: {value: 0.235, unit: length, source: {specification: "Section J2.2b: 1/4 in. (6 mm)"}}
filler_strength_level: {value: 10, unit: stress, source: {specification: "Table J2.5, note b"}}
thickest_a36_for_e60: {value: 0.75, unit: length, source: {specification: "Section J2.6, User Note"}}

# The ductility factor
long_bracket: {value: 36, unit: length, source: {inference: "the paper gives no length for a long interface"}}
ductility_factor: {value: 1.25, source: {manual: Part 13}}
superseded_ductility_factor: {value: 1.40, source: {fortney-muir-thornton: "Part 2, Background"}}
whitmore_spread: {value: 30, unit: angle, source: {fortney-muir-thornton: "Part 2, Axial Loads"}}
factor_matches_engaged_share: {value: 0.8, source: {inference: "1 / 1.25"}}

# Base metal
t_min_one_face: {value: 3.09, unit: weld_strength, source: {manual: Eq. 9-2}}
t_min_two_faces: {value: 6.19, unit: weld_strength, source: {manual: Eq. 9-3}}

# Capacity welds
five_eighths: {value: 10, unit: sixteenths_per_inch, source: {manual: Part 10}}
five_eighths_highest_Fy: {value: 50.1, unit: stress, source: {manual: "Part 10: 50 ksi, with room for 345 MPa"}}

# A supporting web
longest_tested_plate: {value: 12, unit: length, source: {callele: Comparison with test data}}
web_spread_interior: {value: 5, source: {specification: Eq. J10-2}}
web_spread_end: {value: 2.5, source: {specification: Eq. J10-3}}
crippling_interior: {value: 0.80, source: {specification: Eq. J10-4}}
crippling_end: {value: 0.40, source: {specification: Eq. J10-5a and J10-5b}}
crippling_short_bearing: {value: 0.2, source: {specification: Eq. J10-5a and J10-5b}}
flange_bending_factor: {value: 6.25, source: {specification: Eq. J10-1}}
flange_end_in_thicknesses: {value: 10, source: {specification: Section J10.1}}
least_flange_share: {value: 0.15, source: {specification: Section J10.1}}
stocky_web: {value: 2.24, source: {specification: Section G2.1}}
web_yields_in_shear: {value: 1.10, source: {specification: Eq. G2-4}}
unstiffened_web: {value: 5.34, symbol: k_v, source: {specification: Section G2.1}}

# A supporting HSS
round_wall_factor: {value: 5.5, source: {specification: Eq. K2-2a}}
chord_stress_slope: {value: 0.3, source: {specification: Eq. K1-3}}
effective_width_factor: {value: 10, source: {specification: Eq. K1-1}}
round_end_distance: {value: 1.25, source: {specification: Eq. K1-8}}
slenderest_round_hss: {value: 50, source: {specification: Section K1.3}}
slenderest_rectangular_hss: {value: 35, source: {specification: Section K1.3}}
strongest_hss: {value: 52, unit: stress, source: {specification: Section K1.3}}
highest_yield_ratio: {value: 0.81, source: {specification: "Section K1.3: 0.8, with room for A500 Grade C"}}
longest_tab: {value: 36, unit: length, source: {inference: "a moment with a longer arm is not that of a simple reaction"}}
tab_wall_slenderness: {value: 1.40, source: {manual: Part 10}}
corner_in_thicknesses: {value: 3, source: {specification: Section B4.1b}}

# A gusset and its brace
widest_tension_spread: {value: 45, unit: angle, source: {specification: Commentary to Section J4.1}}
stocky_element: {value: 25, source: {specification: Section J4.4}}
inelastic_base: {value: 0.658, source: {specification: Eq. E3-2}}
inelastic_limit: {value: 2.25, source: {specification: Section E3}}
elastic_share: {value: 0.877, source: {specification: Eq. E3-3}}
slot_clearance: {value: 0.0625, unit: size, source: {design-examples: Example D.4}}
full_round_length: {value: 1.3, source: {specification: "Table D3.1, Case 5, before 2022"}}
round_lag_power: {value: 3.2, source: {specification: "Table D3.1, Case 5"}}
round_lag_exponent: {value: 10, source: {specification: "Table D3.1, Case 5"}}
balance_share: {value: 0.02, source: {inference: "the share of the brace force that a calc's rounding may leave over"}}
balance_arm: {value: 0.5, unit: length, source: {inference: "the same for a moment, as an arm of the brace force"}}

# This tool's own tolerances
failing_ratio: {value: 1.005, source: {inference: "the least ratio that rounds to more than 1.00"}}
negligible_share: {value: 0.01, source: {inference: "a load component under 1% of the peak counts as absent"}}
whole_interface: {value: 0.995, source: {inference: "the least engaged share that rounds to 1.00"}}
size_tolerance: {value: 0.005, source: {inference: "rounding when a size is converted between inches and mm"}}
stress_tolerance: {value: 0.01, source: {inference: "rounding of a metric grade, such as 485 MPa for 70 ksi"}}
least_end_weld_share: {value: 0.5, source: {inference: "an end weld under half of the width is little more than a return"}}
detailing_slack: {value: 1, unit: length, source: {inference: "a plate or weld may overrun its member by this much on paper"}}
sloped_cut: {value: 1.25, source: {inference: "a cut at 37° to the square"}}
same_line: {value: 0.01, unit: length, source: {inference: "welds this close together are one weld"}}
minor_shear: {value: 0.5, source: {inference: "a shear under half of the axial force does not show which way the welds run"}}
table_rounding_ratio: {value: 1.015, source: {inference: "the solver and the Manual's interpolated tables differ by about 1%"}}
printed_tolerance: {value: 0.02, source: {inference: "a calc's rounding of intermediate results"}}
slip_tolerance: {value: 0.005, source: {inference: "close enough that a number seldom fits a slip by chance"}}
