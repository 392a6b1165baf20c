# The facts that checks compute. See supplied.yaml and decisions.yaml for the keys.
#
#   step    its label in a memo's working, where the heading says the rest
#   exact   shown to four figures with no padding, like an input, and not rounded to three
#
# $method stands for each weld method, $limit for yielding and crippling, and $number for each
# result that a calc prints.

eccentric_moment: {label: Moment on the weld, unit: moment, symbol: M}
chevron_moment: {label: Moment on the weld, unit: moment, symbol: M}
offset_moment: {label: Moment on the weld, unit: moment, symbol: M}
unbalanced_moment: {label: Moment on the weld, unit: moment, symbol: M}
like_others_moment: {label: Moment on the weld, unit: moment, symbol: M}
shear_over_axial: {label: Largest shear over largest axial force, unit: ratio}
resultant: {label: Resultant force, unit: force, symbol: R}
has_load: {label: The load case carries force, combine: [true, false]}
pattern_from_loads: {label: The loads show, values_of: load_pattern}
pattern_of_all_cases: {label: Load on the weld in all cases, values_of: load_pattern, for_offices: true}
v: {label: Shear per unit length, unit: line_force, symbol: v}
a: {label: Axial force per unit length, unit: line_force, symbol: a}
m: {label: Plastic moment per unit length, unit: line_force, symbol: m}
f_peak: {label: Peak force, unit: line_force, symbol: f_peak, report: true}
f_min: {label: Least force, unit: line_force, symbol: f_min, report: true}
f_avg: {label: Average force, unit: line_force, symbol: f_avg, report: true}
peak_over_average: {label: Peak over average, unit: ratio}
edge_tension: {label: Part of the weld is in tension}
edge_compression: {label: Part of the weld is in compression}

FEXX: {label: Filler metal strength, unit: stress, symbol: F_EXX, exact: true}
electrode_reduction: {label: Reduction for a strong electrode, unit: number, symbol: k_E, exact: true}
strongest_filler_permitted: {label: Strongest filler metal that is permitted, unit: stress}
strongest_matched: {label: Strongest steel that the filler metal equals, unit: stress}
longitudinal_shear_lag:
  {label: Shear lag with longitudinal welds, values: {stepped: in steps, continuous: by formula}}
slotted_lag_by_wall: {label: The shear lag of a slotted HSS allows for its wall and its gusset}
hss_end_increase: {label: Directional increase allowed at the end of a rectangular HSS}
r_fillet: {label: Strength per unit length and size, unit: weld_strength, symbol: r_w, exact: true}
r_fillet_transverse: {label: Transverse strength, unit: weld_strength, symbol: r_wt, exact: true}
r_pjp_shear: {label: Strength in shear, unit: weld_strength, symbol: r_v}
r_pjp_tension: {label: Strength in tension, unit: weld_strength, symbol: r_t}
r_pjp_compression: {label: Strength in compression, unit: weld_strength, symbol: r_c}
stitched_share: {label: Share of the length that is welded, unit: number, symbol: s_w}
stitched_sides: {label: Equivalent continuous welds, unit: number, symbol: n_e}
stitched_bending_share: {label: Share of the assumed bending strength that the pieces have, unit: number}
longest_segment: {label: Longest segment, unit: length, symbol: L, exact: true}
segments_along_x: {label: Weld along x, unit: length}
segments_along_y: {label: Weld along y, unit: length}
named_lines: {label: Lines of the named shape, holds: data}
group_length: {label: Length of weld on one face, unit: length, symbol: L_w, exact: true}
shortest_line: {label: Shortest line of the group, unit: length, exact: true}

D_elastic: {label: Size by the elastic method, unit: sixteenths, symbol: D_el}
D_elastic_directional: {label: Size by the elastic method with the increase, unit: sixteenths, symbol: D_ed}
D_plastic: {label: Size by the plastic method, unit: sixteenths, symbol: D_pl}
D_plastic_interaction: {label: Size by plastic interaction, unit: sixteenths, symbol: D_pi}
D_elliptical: {label: Size by the elliptical method, unit: sixteenths, symbol: D_ell}
D_pjp: {label: Effective throat needed, unit: sixteenths, symbol: D_pjp}
line_orientation:
  label: Lines lie
  values:
    one_angle: at one angle to the load
    longitudinal_and_transverse: along and across the load
    inclined: at several angles to the load
load_angle: {label: Angle of the load to the welds, unit: angle, symbol: θ}
length_along: {label: Longitudinal weld, unit: length, symbol: L_l, exact: true}
length_across: {label: Transverse weld, unit: length, symbol: L_t, exact: true}
longest_line_along: {label: Longest line along the load, unit: length, exact: true}
D_one_angle: {label: Size for the concentric load, unit: sixteenths, symbol: D_c}
D_two_angles: {label: Size for the concentric load, unit: sixteenths, symbol: D_c}
icr_solution: {label: Instantaneous center solution, holds: data}
icr_in_doubt: {label: A weaker instantaneous center may exist}
D_solver: {label: Size by instantaneous center, unit: sixteenths, symbol: D_IC}
ratio_$method: {label: Ratio by the $Method method, unit: ratio, report: true}

sigma_T: {label: Transverse strength at the ends (Eq. 19), unit: line_force, symbol: σ_T}
elliptical_moment: {label: Moment strength with no bearing (Eq. 9), unit: moment, symbol: M_c, report: true}
compression_resultant: {label: Compression at that strength (Eq. 10), unit: force, symbol: F_c}
ellipse_bearing_length: {label: Bearing length, unit: length, symbol: l_b}
web_limit: {label: Most that the web can carry, unit: force, symbol: R_web}
elliptical_moment_bearing: {label: Moment strength with bearing, unit: moment, symbol: M_cb, report: true, combine: largest}
moment_magnitude: {label: Moment, unit: moment}
block_end_distance: {label: Least distance from the compression to the support's end, unit: length}
boundary_ratio: {label: Ratio, unit: ratio, symbol: ratio}

whitmore_engaged: {label: Share of the weld engaged, unit: number, symbol: η, report: true}
whitmore_spans: {label: Engaged length of each member, holds: data}
f_factored: {label: Design force with the factor, unit: line_force, symbol: f_design}
D_factored: {label: Size with the factor, unit: sixteenths, symbol: D_f, report: true}
D_capped: {label: "Size with the factor, up to one that develops the plate", unit: sixteenths, symbol: D_req, combine: largest}
factored_ratio: {label: Ratio with the factor, unit: ratio, symbol: ratio, combine: largest}
f_on_peak: {label: Factored peak force, unit: line_force, symbol: f_strict}
D_on_peak: {label: Size for the factored peak, unit: sixteenths, symbol: D_strict}
D_required_effective_length: {label: Size on the engaged length alone, unit: sixteenths, symbol: D_eng, report: true}
D_effective_length_capped: {label: Size on the engaged length alone, unit: sixteenths}
D_engaged_floor: {label: Size on the engaged length alone, unit: sixteenths, symbol: D_eng}

length_in_sizes: {label: Length over size, unit: number}
end_loaded_length: {label: Length of the end-loaded weld, unit: length, symbol: L}
run_in_sizes: {label: End-loaded length over size, unit: number}
largest_useful_size: {label: Largest size that counts, unit: size}
D_short: {label: Size that counts, unit: sixteenths, symbol: D_eff}
beta: {label: Reduction for length, unit: number, symbol: β}
D_long: {label: Size that counts, unit: sixteenths, symbol: D_eff}
D_end_loaded: {label: Size needed with its own reduction for length, unit: sixteenths, symbol: D_req}
weld_ratio: {label: Weld ratio, step: Ratio, unit: ratio, symbol: ratio, report: true, combine: largest}
plain_ratio: {label: Ratio with no factor, unit: ratio, symbol: ratio, combine: largest}
method_fails_to_check: {label: The chosen method gives no result, combine: [true, false]}
D_for_sizing: {label: Size that strength needs in any case, unit: sixteenths, combine: largest}
D_before_cap: {label: Size with any factor and no cap, unit: sixteenths}
size_floor: {label: Least size whatever the load, unit: size, scope: connection}
smallest_size: {label: Smallest standard size that works, unit: size, scope: connection, report: true}
some_size_works: {label: The weld is long enough for the size that it needs}
smallest_factored_size: {label: Smallest standard size with the factor, unit: size}
D_icr_required: {label: Size that strength needs by instantaneous center, unit: sixteenths, combine: largest}
icr_design_ratio: {label: Ratio by instantaneous center, unit: ratio, combine: largest}
size_by_icr: {label: Smallest standard size by instantaneous center, unit: size}

minimum_size: {label: Minimum size for the thinner part, unit: size, symbol: w_min, exact: true}
minimum_accepted: {label: The minimum in either unit system, unit: size, symbol: w_min, exact: true}
minimum_size_ratio: {label: Ratio, unit: ratio, symbol: ratio}
throats_over_thickness: {label: Throats over the plate's thickness, unit: ratio}
deepest_throat: {label: Deepest throat that the plate allows, unit: size}
edge_maximum: {label: Maximum size along the edge, unit: size, symbol: w_max}
edge_size_ratio: {label: Ratio, unit: ratio, symbol: ratio}
shortest_full_line: {label: Shortest line that counts in full, unit: length}
longest_full_line: {label: Longest end-loaded line that counts in full, unit: length}
longest_flexible_return: {label: Longest return that leaves a leg free to bend, unit: length}
lap_length: {label: Length of the lap that the welds show, unit: length, exact: true}
least_lap: {label: Least lap, unit: length, exact: true}
lap_ratio: {label: Least lap over the length shown, unit: ratio}
shortest_return: {label: Shortest end return, unit: length}

t_min_$part: {label: Thickness that matches the provided weld, unit: length, symbol: t_min, report: true}
t_min_$part_required:
  {label: Thickness that matches the weld needed, unit: length, symbol: t_req, report: true}
t_min_ratio_$part: {label: Ratio, unit: ratio, symbol: ratio, combine: largest}
D_opposite_required: {label: Size that the opposite weld needs, unit: sixteenths, symbol: D_opp}
shear_yielding_$part: {label: Shear yielding, unit: force, symbol: V_y}
shear_rupture_$part: {label: Shear rupture, unit: force, symbol: V_r, report: true}
shear_strength_$part: {label: Shear strength of the $part, unit: force, symbol: V_c}
shear_demand_$part: {label: Shear on the $part, unit: force, combine: largest}
shear_ratio_$part: {label: Ratio, unit: ratio, symbol: ratio, combine: largest}
shear_yielding_ratio_$part: {label: Ratio in shear yielding, unit: ratio}
block_shear: {label: Block shear, unit: force, symbol: R_bs, report: true}
block_shear_ratio: {label: Ratio, unit: ratio, symbol: ratio, combine: largest}
plate_interaction: {label: Interaction, unit: ratio, symbol: I}
plate_alone_ratio: {label: Ratio for the axial force or the moment alone, unit: ratio}
plate_ratio: {label: Ratio, unit: ratio, symbol: ratio, combine: largest}

D_yield_$part: {label: Size that develops the $part, unit: sixteenths, symbol: D_dev}
D_yield_member: {label: Size that develops the member in tension, unit: sixteenths, symbol: D_mem}
D_yield_weaker: {label: Size that develops the weaker part, unit: sixteenths, symbol: D_dev}
D_first_yield: {label: Size that develops first yield, unit: sixteenths, symbol: D_dev}
D_five_eighths: {label: Size by the 5/8 t rule, unit: sixteenths, symbol: D_dev}
D_expected: {label: Size that develops the expected strength, unit: sixteenths, symbol: D_dev}
five_eighths_ratio: {label: The 5/8 t size over the weld's, unit: ratio}
develop_ratio: {label: Ratio, unit: ratio, symbol: ratio, combine: largest}

longest_across: {label: Longest plate that can run across the member, unit: length}
weld_past_end: {label: Weld beyond the support's end, unit: length, exact: true}
longest_edge: {label: Longest edge that the element can have, unit: length}
doubled_length: {label: Length that the segments give twice, unit: length, exact: true}
side_weld_mean: {label: Mean length of the two side welds, unit: length, exact: true}
side_weld_spacing: {label: Distance between the side welds, unit: length, exact: true}
weld_offset: {label: Offset of the member's axis from the welds' centroid, unit: length, symbol: e}
own_shear_ratio_support: {label: Ratio under this joint's shear alone, unit: ratio}

engaged_length: {label: Engaged length, unit: length}
web_force: {label: Equivalent normal force, unit: force, symbol: N_eq}
web_compression: {label: Compression on the web, unit: force, symbol: N_c}
nearest_end_distance: {label: Least distance from the weld's middle to the support's end, unit: length, exact: true}
web_yielding: {label: Web local yielding, unit: force, symbol: R_wy, report: true}
web_crippling: {label: Web local crippling, unit: force, symbol: R_wc, report: true}
web_$limit_ratio: {label: Ratio, unit: ratio, symbol: ratio}
web_tension_ratio: {label: Ratio, unit: ratio, symbol: ratio}
flange_bending: {label: Flange local bending, unit: force, symbol: R_fb, report: true}
web_yield_line: {label: Yield line of the web, unit: force, symbol: R_yl, report: true}
wall_plastification: {label: Plastification of the wall, unit: force, symbol: R_pl, report: true}
support_force_ratio: {label: Ratio, unit: ratio, symbol: ratio}
support_force: {label: Equivalent normal force, unit: force, symbol: N_eq}
support_moment_ratio: {label: Ratio, unit: ratio, symbol: ratio}
wall_punching: {label: Moment at which the wall punches, unit: moment, symbol: M_ps, report: true}
wall_punching_ratio: {label: Ratio, unit: ratio, symbol: ratio}
beam_shear: {label: Shear strength of the beam, unit: force, symbol: V_c, report: true}
beam_shear_force: {label: Shear in the beam over the gusset, unit: force, symbol: V_b}
beam_shear_ratio: {label: Ratio, unit: ratio, symbol: ratio}
chord_stress: {label: Reduction for the stress in the HSS, unit: number, symbol: Q_f}
effective_width: {label: Effective length of each weld, unit: length, symbol: B_e}
effective_share: {label: Share of the weld that is effective, unit: number, symbol: s_e}
effective_sides: {label: Equivalent welds of the whole length, unit: number, symbol: n_e}
chapter_k_ratio: {label: Largest ratio to a limit of Chapter K, unit: ratio}
flat_slenderness: {label: Flat width over thickness, unit: number}
slenderest_for_tab: {label: Most that a single plate allows, unit: number}
least_bending_length: {label: Shortest plate that bends the flange, unit: length}
flange_end_zone: {label: Ten flange thicknesses, unit: length}
web_end_zone: {label: Reach of the yield lines from the weld's middle, unit: length}
wall_end_zone: {label: Least end distance of the HSS from the weld's middle, unit: length}
longest_across_narrow: {label: Longest plate that can cross the narrow face, unit: length}

bar_area: {label: Gross area, unit: area, symbol: A_g}
bar_eccentricity: {label: Eccentricity of the connection, unit: length, symbol: x_c}
side_weld_length: {label: Mean length of the side welds, unit: length, symbol: L, exact: true}
widest_spacing: {label: Widest that the member's welds can be apart, unit: length}
welded_edges: {label: Edges of the member that are welded, unit: number}
end_weld_share: {label: Share of the width that an end weld covers, unit: number}
U_stepped: {label: Shear lag factor, unit: number, symbol: U}
U_continuous: {label: Shear lag factor, unit: number, symbol: U}
U_general: {label: Shear lag factor, unit: number, symbol: U}
U_least: {label: Least factor for an angle, unit: number, symbol: U_min}
tension_yielding: {label: Tensile yielding, unit: force, symbol: P_y, report: true}
tension_rupture: {label: Tensile rupture, unit: force, symbol: P_r, report: true}
tension_strength: {label: Tensile strength, unit: force}
tension_ratio: {label: Ratio, unit: ratio, symbol: ratio}

D_calc: {label: Size that the calc's factor needs, unit: sixteenths}
calc_size: {label: Standard size that the calc's factor needs, unit: size}
calc_t_min_$part: {label: Minimum thickness by the calc's method, unit: length}
base_metal_ratio: {label: Base metal ratio, unit: ratio}
calc_base_metal_ratio: {label: Base metal ratio with the calc's factor, unit: ratio}
D_calc_capacity: {label: Size by the calc's capacity rule, unit: sixteenths}
calc_capacity_size: {label: Standard size by the calc's capacity rule, unit: size}
printed.$number.status:
  label: The printed number
  values:
    follows: follows from the calc's stated method
    sound: fits another sound way of working
    slip: does not follow from the calc's stated method
    unexplained: could not be reproduced
printed.t_min_$part.is_for_required_size: {label: The printed thickness is nearer that for the required size}
printed.$number.slips: {label: Slips that reproduce it, holds: set}
printed.$number.reading: {label: Consistent with, holds: text}
printed.$number.sound: {label: Another sound way of working reproduces it}
printed.D_required.expected: {label: Size by the calc's stated method, unit: sixteenths}
printed.weld_ratio.expected: {label: Ratio by the calc's stated method, unit: ratio}
printed.t_min_$part.expected: {label: Thickness by the calc's stated method, unit: length}
printed.D_required.size: {label: Standard size for the printed number, unit: size}
printed.weld_ratio.size: {label: Standard size for the printed ratio, unit: size}

outline_lines: {label: Lines all round the member, holds: data}
outline_length: {label: Length all round the member, unit: length}
circle_length: {label: Length of the circle, unit: length}
circle_lines: {label: Lines of the circle, holds: data}
section_length: {label: Length of all the welds, unit: length, symbol: L_w}
section_Ix: {label: Inertia about x, unit: line_inertia, symbol: I_x}
section_Iy: {label: Inertia about y, unit: line_inertia, symbol: I_y}
section_Ixy: {label: Product of inertia, unit: line_inertia, symbol: I_xy}
section_polar: {label: Polar moment, unit: line_inertia, symbol: I_p}
sideways_moment: {label: Sideways moment on the weld, unit: moment, symbol: M_2}
spots: {label: Forces at the ends of the lines, holds: data}
worst_spot: {label: Worst point of the group, holds: data}
group_peak: {label: Peak force, unit: line_force, symbol: f_peak, report: f_peak}
D_group_elastic: {label: Size by the elastic method, unit: sixteenths, symbol: D_el}
D_group_elastic_directional: {label: Size by the elastic method with the increase, unit: sixteenths, symbol: D_ed}
D_group_pjp: {label: Effective throat needed, unit: sixteenths, symbol: D_pjp}
group_ratio_elastic: {label: Ratio by the elastic method, unit: ratio, report: ratio_elastic}
group_ratio_elastic_directional:
  {label: Ratio by the directional elastic method, unit: ratio, report: ratio_elastic_directional}
twins: {label: The line that shares each line's wall, holds: data}
is_one_line: {label: The welds lie on one line}
least_extent: {label: Lesser side of the group, unit: length, exact: true}
greatest_extent: {label: Greater side of the group, unit: length, exact: true}
widest_group: {label: Largest group that fits the member, unit: length}
reaction_arm: {label: Moment over shear, unit: length}
section_ratio: {label: Ratio, unit: ratio, symbol: ratio, combine: largest}
member_shear_ratio: {label: Ratio, unit: ratio, symbol: ratio, combine: largest}
wall_faces: {label: Most welds that share a wall, unit: number, values: {1: one, 2: both}}
wall_ratio: {label: Ratio, unit: ratio, symbol: ratio, combine: largest}
support_line_strength: {label: Shear rupture of the support per unit length, unit: line_force, symbol: q_r}
support_line_ratio: {label: Ratio, unit: ratio, symbol: ratio, combine: largest}

corner: {label: Geometry of the corner, holds: data}
corner_edges: {label: Forces on the corner gusset's edges, holds: data}
chevron_edges: {label: Forces on the chevron's edge, holds: data}
edge_shear: {label: Shear on this weld, unit: force, symbol: V, report: true}
edge_axial: {label: Axial force on this weld, unit: force, symbol: P, report: true}
edge_moment: {label: Moment on this weld, unit: moment, symbol: M, report: true}
beam_couple: {label: Moment that a corner work point gives the beam, unit: moment}
column_couple: {label: Moment that it gives the column, unit: moment}
brace_vertical: {label: Vertical part of the brace force, unit: force}
stated_edge: {label: Stated forces on this edge, holds: data}
stated_other_edge: {label: Stated forces on the other edge, holds: data}
calc_edges: {label: The stated forces with their signs, holds: data}
signed_axial: {label: Stated axial force with its sign, unit: force, symbol: P}
balance_gap: {label: What the edges leave over against what rounding may, unit: ratio}
method_gap: {label: Difference from the worked forces against what rounding may leave, unit: ratio}
other_axis_gap: {label: The same with the angle from the other axis, unit: ratio}
couple_gap: {label: Couple on the frame against what rounding may leave, unit: ratio}
left_horizontal: {label: Horizontal force left over, unit: force}
left_vertical: {label: Vertical force left over, unit: force}
left_moment: {label: Moment left over, unit: moment}
left_on_beam: {label: Couple on the beam, unit: moment}
left_on_column: {label: Couple on the column, unit: moment}
other_edge_shear: {label: Shear that the other edge must carry, unit: force}
other_edge_axial: {label: Axial force that the other edge must carry, unit: force}
other_edge_moment: {label: Moment that the other edge must carry, unit: moment}
weld_past_corner: {label: Weld beyond the gusset's corner, unit: length, exact: true}

whitmore_section: {label: Width of the Whitmore section, unit: length, symbol: l_w}
whitmore_yielding: {label: Yielding of the Whitmore section, unit: force, symbol: R_wh, report: true}
wide_section_share: {label: Width at 30° over that at 45°, unit: number}
whitmore_usual_ratio: {label: Ratio with a 30° spread, unit: ratio}
whitmore_wide_ratio: {label: Ratio with a 45° spread, unit: ratio}
whitmore_ratio: {label: Ratio, unit: ratio, symbol: ratio}
whitmore_buckling: {label: Buckling of the Whitmore section, unit: force, symbol: R_c, report: true}
whitmore_buckling_ratio: {label: Ratio, unit: ratio, symbol: ratio}
net_area: {label: Net area at the slots, unit: area, symbol: A_n}
U_slotted: {label: Shear lag factor, unit: number, symbol: U}
U_slotted_earlier: {label: Shear lag factor, unit: number, symbol: U}
