# What is assumed, what is asked for, and which stated facts are doubted.

# 20 / (2 × 1.392 × 12)
plate-edge-has-two-fillets:
  {joint: edge, vary: {type: plate_edges}, assumed: {weld.sides: 2}, values: {D_plain: 0.599}}
lapped-plate-has-two-lines: {joint: lap, assumed: {weld.shape: parallel}, values: {D_required: 0.599}}

# The web yields at 50 × 0.44 × (6.55 + 12) = 408 kips with the plate along it, and at 155 with it across.
direction-decides-the-web:
  joint: edge
  given:
    support: {shape: W14x90, part: flange, grade: A992}
    weld.size: 5/16
    loads: [{axial: 200}]
    facts: {flat_bar: true, distortion: false}
  vary: {type: [hanger, brace_plate, other]}
  verdict: incomplete
  questions: [support.direction]
shear-needs-its-eccentricity:
  joint: edge
  vary: {type: [bracket, single_plate], loads: [shear, shear_axial]}
  questions: [loads.eccentricity]
chevron-needs-its-moment:
  joint: edge
  given: {type: chevron_gusset}
  vary: {loads: [[{shear: 20}], [{shear: -20}]]}
  questions: [loads.moment]
# D is 3.33 with no moment, and over 4 with 200 × 5 kip-in.
offset-member-needs-its-moment:
  joint: spread
  vary:
    type: one_member
    whitmore:
      - [{width: 4, length: 6, gap: 2, angle: 90, offset: 5}]
      - [{width: 4, length: 6, gap: 2, angle: 90, offset: -5}]
  verdict: incomplete
  questions: [loads.moment]
# 160 kips lies between the lines' strength along and across.
axial-force-could-run-either-way:
  {joint: lap, vary: {loads: [[{axial: 160}], [{axial: 160, moment: 20}]]}, questions: [type]}
lapped-joint-needs-its-support:
  joint: lap
  given: {support: null, loads: shear_axial}
  vary: {type: [lapped_member, lapped_plate]}
  questions: [support.thickness]
# With no support, the thinner part is not known, so the element cannot be said to set the minimum size.
minimum-size-waits-for-the-support:
  joint: lap
  given: {support: null, loads: shear_axial, weld.size: 1/8}
  vary: {type: [lapped_member, lapped_plate]}
  absent: [weld-below-minimum-size]
missing-eccentricity-is-noted:
  joint: edge
  vary: {type: [bracket, chevron_gusset, lapped_plate], loads: [shear, shear_axial]}
  severities: {no-eccentricity-given: note}

gusset-distorts-whatever-is-stated:
  joint: gusset
  given: {facts.distortion: false}
  vary: {type: [corner_gusset, chevron_gusset]}
  severities: &doubted {stated-fact-contradicted: judgment}
geometry-outweighs-a-stated-spread:
  {joint: spread, given: {facts.whitmore_engages_interface: true}, severities: *doubted}
scbf-weld-is-a-capacity-weld:
  {joint: gusset, given: {facts: {seismic: scbf_out_of_plane, capacity_weld: false}}, severities: *doubted}
# The block is no wider than the 4 in. bar: 0.75 × (30 × 8 + 65 × 2).
welds-cannot-be-wider-than-the-bar:
  {joint: bar, given: {weld.spacing: 6}, severities: *doubted, values: {block_shear: 277.5}}
long-weld-cannot-run-across-a-flange:
  joint: spread
  given: {support: {shape: W14x90, part: flange, grade: A992, direction: across}}
  severities: *doubted
side-load-on-an-end-loaded-member:
  joint: end-loaded-member-has-side-load
  given: {weld.spacing: 4}
  vary: {loads: [shear, shear_axial, [{shear: 20, moment: 40}], shear_axial_bending]}
  severity: judgment
end-loaded-open-group: {joint: end-loaded-c-group, vary: {weld.shape: [C, L]}, severity: judgment}
