# Tables that the checks look up. Metric rows are the Specification's own, in mm.

electrodes:
  about: >-
    FEXX in ksi, and the further reduction that the Manual's C1 takes in the eccentric weld tables. The reductions
    have not been confirmed against the Manual's text.
  source: {manual: Part 8}
  rows:
    E60: {FEXX: 60, reduction: 1.00}
    E70: {FEXX: 70, reduction: 1.00}
    E80: {FEXX: 80, reduction: 0.90}
    E90: {FEXX: 90, reduction: 0.90}
    E100: {FEXX: 100, reduction: 0.85}
    E110: {FEXX: 110, reduction: 0.85}

matching_filler:
  about: FEXX of the matching filler metal, by the steel's yield stress. The last row is this tool's own reading.
  source: {specification: "Section J2.6, User Note"}
  rows:
    - {up_to: 55, FEXX: 70}
    - {up_to: 65, FEXX: 80}
    - {up_to: 70, FEXX: 90}
    - {up_to: .inf, FEXX: 110}

editions:
  about: Where the editions of the Specification differ.
  source: {specification: Table D3.1 and Section J2.4}
  rows:
    360-10: {longitudinal_shear_lag: stepped, hss_end_increase: true, slotted_lag_by_wall: false}
    360-16: {longitudinal_shear_lag: continuous, hss_end_increase: true, slotted_lag_by_wall: false}
    360-22: {longitudinal_shear_lag: continuous, hss_end_increase: false, slotted_lag_by_wall: true}

stepped_shear_lag:
  about: U for a plate with longitudinal welds only, by the least weld length in plate widths (360-10).
  source: {specification: Table D3.1}
  rows:
    - {widths: 2.0, U: 1.0}
    - {widths: 1.5, U: 0.87}
    - {widths: 1.0, U: 0.75}

minimum_fillet:
  about: The least fillet leg, by the thinner part joined.
  source: {specification: Table J2.4}
  rows:
    - {up_to: 0.25, size: 0.125, up_to_mm: 6, size_mm: 3}
    - {up_to: 0.5, size: 0.1875, up_to_mm: 13, size_mm: 5}
    - {up_to: 0.75, size: 0.25, up_to_mm: 19, size_mm: 6}
    - {up_to: .inf, size: 0.3125, up_to_mm: .inf, size_mm: 8}

minimum_pjp:
  about: The least effective throat of a PJP groove weld, by the thinner part joined.
  source: {specification: Table J2.3}
  rows:
    - {up_to: 0.25, size: 0.125, up_to_mm: 6, size_mm: 3}
    - {up_to: 0.5, size: 0.1875, up_to_mm: 13, size_mm: 5}
    - {up_to: 0.75, size: 0.25, up_to_mm: 19, size_mm: 6}
    - {up_to: 1.5, size: 0.3125, up_to_mm: 38, size_mm: 8}
    - {up_to: 2.25, size: 0.375, up_to_mm: 57, size_mm: 10}
    - {up_to: 6, size: 0.5, up_to_mm: 150, size_mm: 13}
    - {up_to: .inf, size: 0.625, up_to_mm: .inf, size_mm: 16}

edge_maximum:
  about: From this thickness up, a fillet along an edge stops short of the corner by the setback.
  source: {specification: Section J2.2b}
  rows:
    US: {from: 0.25, setback: 0.0625}
    SI: {from: 6, setback: 2}

metric_sizes:
  about: The sizes in mm that are proposed on an SI project; whole millimetres above the last.
  source: {inference: "the sizes of Table J2.4, and the usual even sizes above them"}
  rows: [3, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 25]
