# Welds that must develop a part.

# 0.144 × 50 × 1/2
first-yield:
  joint: edge
  given: {weld.size: 3/16, facts: {capacity_weld: true, develops: elastic}}
  vary: {type: [bracket, other], loads: [shear, shear_bending]}
  decisions: {capacity_weld: elastic}
  values: {D_develop: 3.6, smallest_size: 0.25}
  severities: {capacity-weld-undersized: fails}
# 0.2155 × 50 × 1/2
full-yield: {joint: edge, given: {facts.capacity_weld: true}, values: {D_develop: 5.39, smallest_size: 0.375}}
five-eighths: {joint: edge, given: {type: single_plate}, values: {D_develop: 5, smallest_size: 0.3125}}
# 16 × 0.90 × 50 × 1/2 / (2 × 0.80 × 42)
pjp-develops-the-plate: {joint: edge, given: {weld.kind: pjp}, values: {D_develop: 5.36}}

# One fillet against a 1/4 support: 2 × 0.2155 × 50 × 1/4
weaker-lapped-part-is-developed:
  joint: lap
  given: {support.thickness: 1/4, loads: shear_axial}
  vary: {type: [lapped_member, lapped_plate], facts.capacity_weld: [true, false]}
  values: {D_develop: 5.39}
weaker-support-is-developed:
  joint: edge
  given: {element.thickness: 3/4, support: {thickness: 1/4, grade: A572-50}, facts.support_continuous: false}
  vary: {facts.capacity_weld: [true, false]}
  values: {D_develop: 5.39}

# The expected strength needs 0.2155 × 1.1 × 50 × 1/2 = 5.93.
scbf-gusset-on-a-flange-fails:
  joint: edge
  given: &scbf {facts.seismic: scbf_out_of_plane}
  vary: {type: gussets, support: [null, {shape: W14x90, part: flange, grade: A992}]}
  severities: {capacity-weld-undersized: fails}
scbf-joint-of-another-kind: {joint: edge, given: *scbf, severities: {capacity-weld-undersized: judgment}}
scbf-lapped-joint: {joint: lap, given: *scbf, severities: {seismic-brace-force-not-checked: judgment}}
scbf-weld-could-be-smaller:
  {joint: edge, given: {<<: *scbf, weld.size: 1/2}, severities: {weld-larger-than-needed: note}}
no-smaller-weld-is-advised-where-its-size-is-not-ours-to-say:
  joint: edge
  given: {weld.size: 1/2}
  vary: {facts: [{seismic: moment_frame}, {seismic: scbf_out_of_plane, weak_axis_method: true}]}
  absent: [weld-larger-than-needed]
# D is 3.55 without the factor and 4.44 with it.
tested-weld-still-takes-the-factor:
  {joint: weld-overstressed, given: {facts.seismic: moment_frame}, severity: fails}
