# When the 1.25 factor applies, and what is sized on the engaged length in its place.
flat-bar-needs-no-factor:
  joint: edge
  given: {loads: axial, facts.flat_bar: true, facts.capacity_weld: false}
  vary: {type: [brace_plate, hanger, bracket, single_plate]}
  decisions: {ductility: do_not_apply}
  assumed: {facts.distortion: false}
lapped-member-needs-no-factor: {joint: bar, given: {loads: shear_axial}, decisions: {ductility: do_not_apply}}
distortion-outweighs-a-flat-bar:
  joint: edge
  given: {facts.distortion: true, facts.flat_bar: true}
  vary: {loads: axial_without_moment}
  decisions: {ductility: apply}
whole-interface-needs-no-factor:
  joint: edge
  given: {facts.whitmore_engages_interface: true}
  vary: {loads: axial_without_moment}
  decisions: {ductility: do_not_apply}
bracket-pulled-and-bent:
  joint: edge
  given: {type: bracket}
  vary: {loads: [axial_bending, shear_axial_bending]}
  decisions: {ductility: judgment}
shear-alone-is-known-without-a-length:
  {joint: edge, given: {type: corner_gusset, weld.length: null}, decisions: {ductility: do_not_apply}}

# The peak is √(1.667² + 1.111²) = 2.003 at 33.7°, so D = 2.003 / (2 × 1.392 × 1.207).
judgment-sizes-without-the-factor:
  joint: edge
  given: {loads: shear_bending, facts.distortion: true}
  decisions: {ductility: judgment}
  values: {f_design: 2.003, D_required: 0.596, D_factored: 0.745}
no-factor-designs-for-the-peak: {joint: edge, given: {loads: shear_bending}, values: {f_design: 2.003}}
# The second load case takes 60 of the bracket's 62 kips, so it fails only with the factor.
judgment-in-one-load-case-is-not-lost:
  joint: bracket
  given: {facts.distortion: true, loads: [{axial: 20}, {shear: 60, eccentricity: 6}]}
  decisions: {ductility: apply}
  severities: {ductility-needs-judgment: judgment}

# 200 / (2 × 1.392 × 1.5 × 13.24) = 3.62, against 2.66 on the whole length.
weld-is-sized-on-engaged-length:
  joint: spread
  given: {facts.use_effective_length: true, weld.size: 3/16}
  vary: {type: one_member}
  verdict: revise
  values: {D_required: 3.618}
  findings: [weld-overstressed]
# At 53.1° the increase is 1.358.
engaged-length-under-shear-too:
  joint: spread
  given: {facts.use_effective_length: true, loads: [{shear: 120, axial: 160}]}
  decisions: {ductility: do_not_apply}
  values: {D_required: 3.997}
# 16 × 200 / (2 × 0.80 × 42 × 13.24)
pjp-is-sized-on-engaged-length:
  {joint: spread, given: {facts.use_effective_length: true, weld.kind: pjp}, values: {D_required: 3.597}}
# The factor alone asks 3.33. The engaged length needs 3.62 for the force, and 3.78 if it takes the moment too.
engaged-length-is-least-size-under-moment:
  joint: spread
  given: {facts.use_effective_length: true, loads: [{axial: 200, moment: 30}]}
  values: {D_required: 3.70}
  tolerance: 0.022
# A 5/16 plate yields at 186 kips on the engaged length, and at 253 on the whole.
plate-is-checked-on-engaged-length:
  joint: spread
  given: &thin {facts.use_effective_length: true, element.thickness: 5/16, weld.size: 1/8}
  vary: {type: one_member, weld.kind: sized_welds}
  findings: [base-metal-overstressed]
plate-is-checked-on-engaged-length-under-any-load:
  joint: spread
  given: *thin
  vary:
    loads: [[{axial: 200, shear: 10}], [{axial: 200, moment: 30}], [{axial: 200, shear: 10, moment: 30}]]
  findings: [base-metal-overstressed]
engaged-length-fails-whatever-the-steel:
  joint: spread
  given: {type: bracket, facts.use_effective_length: true, weld.size: 3/16, element.grade: null}
  vary: {loads: [[{axial: 200}], [{axial: 200, moment: 30}]]}
  findings: [weld-overstressed]
engaged-length-needs-its-geometry:
  joint: edge
  given: {loads: axial, facts.use_effective_length: true, facts.whitmore_engages_interface: false}
  vary: {weld.length: [12, null]}
  questions: [whitmore]

spread-that-misses-a-gusset-changes-nothing:
  joint: whitmore-spread-misses-weld
  given: {whitmore: [{width: 4, length: 6, gap: 2, offset: 20, angle: 90}]}
  vary: {type: [corner_gusset, chevron_gusset]}
  severity: note
flat-bar-wider-than-its-spread:
  {joint: flat-bar-is-not-wholly-engaged, vary: {loads: axial_without_moment}, severity: judgment}
