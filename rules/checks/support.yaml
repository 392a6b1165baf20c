# A plate edge's supporting web, and the elliptical model's boundary.

- id: elliptical-boundary
  when: {joint: plate_edge, weld.kind: fillet, weld.method: elliptical}
  run: elliptical_boundary
  role: information
  title: Moment strength by the elliptical model
  authority: recommendation
  source: {callele: Eq. 7 to 10 and 17 to 20}
  because: The transverse force is limited by the provided weld, and by what the plate can carry.

- id: work-out-web-force
  when: {web_check: given}
  run: web_force
  title: Force on the supporting web
  authority: recommendation
  source: {design-guide-29: Example 5.1, fortney-muir-thornton: Eq. 25}
  because: The moment is turned into an equivalent normal force.

- id: work-out-web-compression
  when: {web_check: uniform, edge_compression: true}
  run: web_compression
  title: Compression on the supporting web
  authority: inference
  source: {specification: Section J10.3}
  because: Only compression can cripple a web.

- id: work-out-web-yielding
  when: {web_check: given}
  run: web_yielding
  title: Web local yielding
  leads_into: web_demand
  authority: specification
  source: {specification: Section J10.2}
  because: The force spreads through the flange to the toe of the fillet. No stiffener is counted.

- id: work-out-web-crippling
  when: [{web_check: elliptical}, {web_check: uniform, edge_compression: true}]
  run: web_crippling
  title: Web local crippling
  leads_into: web_demand
  authority: specification
  source: {specification: Section J10.3}
  because: Crippling applies only where some of the force is compression. No stiffener is counted.

- id: check-web
  for: limit
  when: {web_check: uniform}
  run: web_demand
  role: strength
  title: Web local $limit
  authority: specification
  source: {specification: Sections J10.2 and J10.3}
  because: The web must carry the equivalent normal force.

- id: check-web-in-tension
  when: {web_check: elliptical, across: {above: 0}}
  run: web_tension
  role: strength
  title: Web local yielding in tension
  authority: inference
  source: {specification: Section J10.2}
  because: The elliptical model follows only the compression into the web, and a net tension loads the other end more.

- id: find-web-limit
  when: {web_check: elliptical}
  run: web_limit
  title: Compression that the web allows
  authority: recommendation
  source: {callele: Design Example 2}
  because: The lower of the two limit states governs.

- id: elliptical-bearing
  when: {compression_resultant: {above: web_limit}}
  run: elliptical_bearing
  title: Moment strength with a bearing block
  authority: recommendation
  source: {callele: Eq. 21 to 25}
  because: >-
    The web cannot carry the model's compression, so a bearing block that it can carry takes its place. That never
    gives more than the strength with no bearing.

- id: check-boundary-moment
  when: {weld.method: elliptical, has_moment: true}
  run: boundary_moment
  role: strength
  title: Moment on the welded boundary
  authority: recommendation
  source: {callele: Design Example 2}
  because: The shear and axial force are held at their given values.
