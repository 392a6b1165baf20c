# The only facts that are assumed when they are not stated. The memo lists each one that bore on the result.
# Any other missing fact is reviewed both ways, or becomes a question.

- id: assume-edition
  assume: {edition: 360-16}
  title: The Specification is AISC 360-16
  authority: inference
  because: The papers behind these rules are written to AISC 360-16.

- id: assume-fillet
  assume: {weld.kind: fillet}
  title: The weld is a fillet
  authority: inference
  because: Most connection welds are fillets.

- id: assume-e70
  assume: {weld.electrode: E70}
  title: The electrode is E70
  authority: inference
  because: E70 is the usual filler metal for building steels.

- id: assume-two-sides
  when: {type.sides: 2}
  assume: {weld.sides: 2}
  title: Both faces are welded
  authority: inference
  because: A plate edge is usually welded on both faces, as is the plate in a slotted HSS or between two angles.

- id: assume-one-side
  when: {type.sides: 1}
  assume: {weld.sides: 1}
  title: One face is welded
  authority: inference
  because: A lapped part is taken to lie on one face of its support.

- id: assume-c-group
  when: {type.group: C, weld.segments: not_given}
  assume: {weld.shape: C}
  title: The weld group is C-shaped
  authority: inference
  because: A welded double angle has a weld along its toe and one across each end.

- id: assume-parallel-lines
  when: {type.group: parallel, weld.leg: not_given, weld.segments: not_given}
  assume: {weld.shape: parallel}
  title: The weld group is two parallel lines
  authority: inference
  because: A lapped part is usually welded along both of its edges.

- id: assume-plastic-method
  when: {joint: plate_edge}
  assume: {weld.method: plastic}
  title: The weld is analyzed by the plastic method
  authority: recommendation
  source: {fortney-muir-thornton: "Part 2, Background"}
  because: The ductility factor is defined on uniform shear and axial force with a plastic moment.

- id: assume-instantaneous-center
  when: [{type: bracket, weld.kind: fillet}, {joint: [end_loaded, in_plane]}]
  assume: {weld.method: icr}
  title: The weld is analyzed by the instantaneous center method
  overrides: [assume-plastic-method]
  authority: manual
  source: {manual: Part 8}
  because: The Manual's tables for brackets and weld groups use the instantaneous center.

- id: assume-directional-increase
  assume: {weld.directional: true}
  title: The directional strength increase is counted
  authority: specification
  source: {specification: Section J2.4}
  because: >-
    A fillet is stronger across its axis than along it. The Specification allows for that where the method takes
    account of the weld's deformation.

- id: assume-manual-curve
  assume: {weld.curve: manual}
  title: The weld follows the Manual's load-deformation curve
  authority: manual
  source: {manual: Part 8}
  because: This is the curve behind the Manual's tables.

- id: assume-triangular-bearing
  assume: {weld.bearing: triangular}
  title: The bearing block is triangular
  authority: recommendation
  source: {callele: Comparison with test data}
  because: The rectangular block has not been tested on plates over 12 in. long.

- id: assume-directly-welded
  assume: {directly_welded: true}
  title: The plate is welded directly to the beam or column
  authority: inference
  because: A plate edge is usually welded straight to the member.

- id: assume-continuous-support
  assume: {support_continuous: true}
  title: The support runs on past the weld
  authority: inference
  because: A beam or column runs on past the plate that is welded to it.

- id: assume-plate-runs-along
  when: {joint: plate_edge}
  assume: {support.direction: along}
  title: The plate runs along the supporting member
  authority: inference
  because: Gussets, brackets and tabs do, as must any plate that is longer than the face is wide.

- id: assume-plate-runs-across
  when: {type.direction: across}
  assume: {support.direction: across}
  title: The plate runs across the supporting member
  overrides: [assume-plate-runs-along]
  authority: inference
  because: A flange plate lies in the plane of its beam's flange, which crosses the column.

- id: assume-wide-face
  when: {support.family: HSS_rect}
  assume: {support.face: wide}
  title: The weld is on the wide face of the HSS
  authority: inference
  because: Where the narrow face could also take the plate, the joint is reviewed both ways.

- id: assume-face-in-tension
  when: {support.family: [HSS_rect, HSS_round]}
  assume: {support.utilization: 0}
  title: The welded face of the HSS is not in compression
  authority: inference
  because: This is one bound, and the joint is reviewed for the other too.

- id: assume-far-from-end
  when: {support.end_distance: not_given}
  assume: {support_end: far}
  title: The weld is far from the end of the support
  authority: inference
  because: With no end distance, the web is taken to spread the force both ways.

- id: assume-sized-for-load
  when: {type: {not: single_plate}}
  assume: {capacity_by_purpose: false}
  title: The weld is not meant to develop the plate
  authority: recommendation
  source: {fortney-muir-thornton: Part 3}
  because: A weld need generally carry only the forces from the analysis.

- id: assume-single-plate-is-developed
  when: {type: single_plate}
  assume: {capacity_by_purpose: true}
  title: The weld is meant to develop the plate
  authority: manual
  source: {manual: Part 10}
  because: The Manual's procedure has a single plate yield before its weld breaks.

- id: assume-full-yield
  assume: {develops: yield}
  title: The strength to be developed is the plate's full yield
  authority: inference
  because: To develop a plate usually means its full yield strength.

- id: assume-not-seismic
  assume: {seismic: none}
  title: No seismic provision applies
  authority: inference
  because: The Seismic Provisions are applied only where the input says that they govern.

- id: assume-no-distortion
  when: {type.distortion: unlikely}
  assume: {distortion: false}
  title: The interface does not distort
  authority: recommendation
  source: {fortney-muir-thornton: "Part 2, Combined Shear and Bending"}
  because: These interfaces are usually too short for the member's curvature to matter.

- id: assume-shaped-plate
  assume: {flat_bar: false}
  title: The plate is wider than its member
  authority: inference
  because: A plate wider than its member is the case that needs the more care.

- id: assume-flat-bar
  when: {type.flat_bar: true}
  assume: {flat_bar: true}
  title: The plate is about as wide as its member
  overrides: [assume-shaped-plate]
  added_later: true
  authority: inference
  because: A flange plate takes its force from a flange of about its own width.

- id: assume-whole-length-counted
  assume: {use_effective_length: false}
  title: The whole length of the weld is counted
  authority: inference
  because: Calcs usually count the whole weld.

- id: assume-no-rotation-restraint
  assume: {rotation_restrained: false}
  title: The plate is free to turn about the weld
  authority: inference
  because: Restraint is credited only where it is stated.

- id: assume-not-built-out
  assume: {built_out: false}
  title: The weld is not built out at the edge
  authority: inference
  because: A weld is built out only where the drawings say so.

- id: assume-no-weak-axis-method
  assume: {weak_axis_method: false}
  title: The weak-axis method is not used
  authority: inference
  because: The weak-axis method is credited only where it is stated.

- id: assume-hanger-is-square
  when: {type: hanger, whitmore: given}
  assume: {whitmore.angle: 90}
  title: The hanger meets its support at 90°
  authority: inference
  because: A hanger meets its support at a right angle.

- id: assume-centered-member
  when: {whitmore: given}
  assume: {whitmore.offset: 0}
  title: The member's axis crosses the middle of the weld
  authority: inference
  because: The member's axis is taken to cross the middle of the weld.

- id: assume-whitmore-spread
  when: {whitmore: given}
  assume: {whitmore.spread: {same_as: whitmore_spread}}
  title: The force spreads at 30°
  authority: recommendation
  source: {fortney-muir-thornton: "Part 2, Axial Loads"}
  because: A force is usually taken to spread at 30° to each side.
