# A draft, read from a calc package by machine. Compare each value with the page beside it, fill in
# the empty ones that apply, and then set `confirmed: yes` on that connection.
format: 1
units: US                       # of bare numbers: inches, kips, kip-in and ksi
connections:
  - id: G-1
    type: corner_gusset         # p. 2: Connection G-1: corner gusset
    design_method: LRFD         # p. 1: Design method: LRFD
    edition: 360-16             # p. 1: Specification: AISC 360-16
    element:
      thickness: 3/4            # p. 2: Gusset plate: ASTM A572 Grade 50, tp = 3/4 in.
      grade: A572-50            # p. 2: Gusset plate: ASTM A572 Grade 50, tp = 3/4 in.
    support:
      grade: A992               # p. 2: Beam: W21x83, ASTM A992.
      shape: W21x83             # p. 2: Beam: W21x83, ASTM A992.
      part: flange              # p. 2: The gusset is welded to the beam flange with E70XX electrodes.
    weld:
      size: 3/16                # p. 3: Use 3/16 in. fillet welds on both sides.
      length: 26                # p. 2: Weld length, L = 26 in.
      sides: 2                  # p. 3: Use 3/16 in. fillet welds on both sides.
      electrode: E70            # p. 2: The gusset is welded to the beam flange with E70XX electrodes.
    loads:
      - shear: 95               # p. 2: Shear force, Vu = 95 kips
        axial: 65               # p. 2: Normal force, Nu = 65 kips
        moment: 1850            # p. 2: Moment, Mu = 1850 kip-in.
    calc:
      reference: p. 3
      ductility_factor: 1.25    # p. 3: The force is raised by 1.25 for redistribution along the weld.
      ductility_on: peak        # p. 3: Dreq = 1.25(181)/[2(1.392)(26)(1.47)] = 2.12 sixteenths
      D_required: 2.12          # p. 3: Dreq = 1.25(181)/[2(1.392)(26)(1.47)] = 2.12 sixteenths
    scanned:
      file: calc-package.pdf
      unread: p. 7
      confirmed: no             # yes, once you have compared each value with its page
      readings:
        - {field: type, page: 2, passage: "Connection G-1: corner gusset"}
        - {field: element.thickness, page: 2, passage: "Gusset plate: ASTM A572 Grade 50, tp = 3/4 in."}
        - {field: element.grade, page: 2, passage: "Gusset plate: ASTM A572 Grade 50, tp = 3/4 in."}
        - {field: support.grade, page: 2, passage: "Beam: W21x83, ASTM A992."}
        - {field: support.shape, page: 2, passage: "Beam: W21x83, ASTM A992."}
        - {field: support.part, page: 2, passage: The gusset is welded to the beam flange with E70XX electrodes.}
        - {field: weld.size, page: 3, passage: Use 3/16 in. fillet welds on both sides.}
        - {field: weld.length, page: 2, passage: "Weld length, L = 26 in."}
        - {field: weld.sides, page: 3, passage: Use 3/16 in. fillet welds on both sides.}
        - {field: weld.electrode, page: 2, passage: The gusset is welded to the beam flange with E70XX electrodes.}
        - {field: loads.shear, page: 2, passage: "Shear force, Vu = 95 kips"}
        - {field: loads.axial, page: 2, passage: "Normal force, Nu = 65 kips"}
        - {field: loads.moment, page: 2, passage: "Moment, Mu = 1850 kip-in."}
        - {field: calc.D_required, page: 3, passage: "Dreq = 1.25(181)/[2(1.392)(26)(1.47)] = 2.12 sixteenths"}
        - {field: calc.ductility_factor, page: 3, passage: The force is raised by 1.25 for redistribution along the weld.}
        - {field: calc.ductility_on, page: 3, passage: "Dreq = 1.25(181)/[2(1.392)(26)(1.47)] = 2.12 sixteenths"}
        - {field: design_method, page: 1, passage: "Design method: LRFD"}
        - {field: edition, page: 1, passage: "Specification: AISC 360-16"}

  - id: B-2
    type: brace_plate           # p. 4: Connection B-2: brace plate
    design_method: LRFD         # p. 1: Design method: LRFD
    edition: 360-16             # p. 1: Specification: AISC 360-16
    element:
      thickness: 1/2            # p. 4: Plate: ASTM A36, tp = 1/2 in.
      grade: A36                # p. 4: Plate: ASTM A36, tp = 1/2 in.
    support:
      thickness:                # not found; in.
      grade:                    # not found; Such as A36, A572-50, A992 or A500-C. Or give Fy and Fu.
      shape:                    # not found; An AISC name, such as W14x53, HSS6x6x3/16 or L4x4x3/8.
      part:                     # not found; web, flange or wall
    weld:
      size: 1/4                 # p. 4: Use 1/4 in. fillet welds on both sides.
      length: 14                # p. 4: Weld length, L = 14 in.
      sides: 2                  # p. 4: Use 1/4 in. fillet welds on both sides.
      electrode:                # not found; E60, E70, E80, E90, E100 or E110
    loads:
      - shear: 110              # p. 4: Shear force, Vu = 110 kips
        axial:                  # not found; kips
        moment:                 # not found; kip-in.
    calc:
      reference: p. 4
      ductility_factor: 1.25    # p. 4: Weld ductility factor = 1.25
      ductility_on: peak        # p. 4: Dreq = 1.25(110)/[2(1.392)(14)] = 3.53 sixteenths
      D_required: 3.53          # p. 4: Dreq = 1.25(110)/[2(1.392)(14)] = 3.53 sixteenths
    scanned:
      file: calc-package.pdf
      unread: p. 7
      confirmed: no             # yes, once you have compared each value with its page
      readings:
        - {field: type, page: 4, passage: "Connection B-2: brace plate"}
        - {field: element.thickness, page: 4, passage: "Plate: ASTM A36, tp = 1/2 in."}
        - {field: element.grade, page: 4, passage: "Plate: ASTM A36, tp = 1/2 in."}
        - {field: weld.size, page: 4, passage: Use 1/4 in. fillet welds on both sides.}
        - {field: weld.length, page: 4, passage: "Weld length, L = 14 in."}
        - {field: weld.sides, page: 4, passage: Use 1/4 in. fillet welds on both sides.}
        - {field: loads.shear, page: 4, passage: "Shear force, Vu = 110 kips"}
        - {field: calc.D_required, page: 4, passage: "Dreq = 1.25(110)/[2(1.392)(14)] = 3.53 sixteenths"}
        - {field: calc.ductility_factor, page: 4, passage: "Weld ductility factor = 1.25"}
        - {field: calc.ductility_on, page: 4, passage: "Dreq = 1.25(110)/[2(1.392)(14)] = 3.53 sixteenths"}
        - {field: design_method, page: 1, passage: "Design method: LRFD"}
        - {field: edition, page: 1, passage: "Specification: AISC 360-16"}

  - id: H-3
    type: hanger                # p. 5: Connection H-3: hanger
    design_method: LRFD         # p. 1: Design method: LRFD
    edition: 360-16             # p. 1: Specification: AISC 360-16
    element:
      thickness: 1/2            # p. 5: Plate: ASTM A572 Grade 50, tp = 1/2 in.
      grade: A572-50            # p. 5: Plate: ASTM A572 Grade 50, tp = 1/2 in.
    support:
      thickness:                # not found; in.
      grade:                    # not found; Such as A36, A572-50, A992 or A500-C. Or give Fy and Fu.
      shape:                    # not found; An AISC name, such as W14x53, HSS6x6x3/16 or L4x4x3/8.
      part:                     # not found; web, flange or wall
    weld:
      size: 1/4                 # p. 5: Use 1/4 in. fillet welds on both sides.
      length: 16                # p. 5: Weld length, L = 16 in.
      sides: 2                  # p. 5: Use 1/4 in. fillet welds on both sides.
      electrode:                # not found; E60, E70, E80, E90, E100 or E110
    loads:
      - shear:                  # not found; kips
        axial: 120              # p. 5: Hanger force, Pu = 120 kips in tension
        moment:                 # not found; kip-in.
    calc:
      reference: p. 5
      ductility_factor: 1       # p. 5: The weld ductility factor is not used, since the load is concentric.
    scanned:
      file: calc-package.pdf
      unread: p. 7
      confirmed: no             # yes, once you have compared each value with its page
      readings:
        - {field: type, page: 5, passage: "Connection H-3: hanger"}
        - {field: element.thickness, page: 5, passage: "Plate: ASTM A572 Grade 50, tp = 1/2 in."}
        - {field: element.grade, page: 5, passage: "Plate: ASTM A572 Grade 50, tp = 1/2 in."}
        - {field: weld.size, page: 5, passage: Use 1/4 in. fillet welds on both sides.}
        - {field: weld.length, page: 5, passage: "Weld length, L = 16 in."}
        - {field: weld.sides, page: 5, passage: Use 1/4 in. fillet welds on both sides.}
        - {field: loads.axial, page: 5, passage: "Hanger force, Pu = 120 kips in tension"}
        - {field: calc.ductility_factor, page: 5, passage: "The weld ductility factor is not used, since the load is concentric."}
        - {field: design_method, page: 1, passage: "Design method: LRFD"}
        - {field: edition, page: 1, passage: "Specification: AISC 360-16"}

  - id: S-4
    type: single_plate          # p. 6: Connection S-4: shear tab
    design_method: LRFD         # p. 1: Design method: LRFD
    edition: 360-16             # p. 1: Specification: AISC 360-16
    element:
      thickness: 3/8            # p. 6: Plate: ASTM A572 Grade 50, tp = 3/8 in.
      grade: A572-50            # p. 6: Plate: ASTM A572 Grade 50, tp = 3/8 in.
    support:
      grade: A992               # p. 6: Column: W14x53, ASTM A992.
      shape: W14x53             # p. 6: Column: W14x53, ASTM A992.
      part: web                 # p. 6: The plate is welded to the column web.
    weld:
      size: 1/4                 # p. 6: Use 1/4 in. fillet welds on both sides.
      length: 12                # p. 6: Weld length, L = 12 in.
      sides: 2                  # p. 6: Use 1/4 in. fillet welds on both sides.
      electrode:                # not found; E60, E70, E80, E90, E100 or E110
    loads:
      - shear: 35               # p. 6: Reaction, Ru = 35 kips
        axial:                  # not found; kips
        moment:                 # not found; kip-in.
    calc:
      reference: p. 6
      support_check: eq_9_3     # p. 6: tmin = 6.19D/Fu = 6.19(4)/65 ksi = 0.318 in.
      t_min_basis: provided     # p. 6: tmin = 6.19D/Fu = 6.19(4)/65 ksi = 0.318 in.
      capacity_rule: five_eighths  # p. 6: Weld to develop the plate: w = 5/8 tp = 0.234 in.
      t_min_support: 0.318      # p. 6: tmin = 6.19D/Fu = 6.19(4)/65 ksi = 0.318 in.
    scanned:
      file: calc-package.pdf
      unread: p. 7
      confirmed: no             # yes, once you have compared each value with its page
      readings:
        - {field: type, page: 6, passage: "Connection S-4: shear tab"}
        - {field: element.thickness, page: 6, passage: "Plate: ASTM A572 Grade 50, tp = 3/8 in."}
        - {field: element.grade, page: 6, passage: "Plate: ASTM A572 Grade 50, tp = 3/8 in."}
        - {field: support.grade, page: 6, passage: "Column: W14x53, ASTM A992."}
        - {field: support.shape, page: 6, passage: "Column: W14x53, ASTM A992."}
        - {field: support.part, page: 6, passage: The plate is welded to the column web.}
        - {field: weld.size, page: 6, passage: Use 1/4 in. fillet welds on both sides.}
        - {field: weld.length, page: 6, passage: "Weld length, L = 12 in."}
        - {field: weld.sides, page: 6, passage: Use 1/4 in. fillet welds on both sides.}
        - {field: loads.shear, page: 6, passage: "Reaction, Ru = 35 kips"}
        - {field: calc.capacity_rule, page: 6, passage: "Weld to develop the plate: w = 5/8 tp = 0.234 in."}
        - {field: calc.support_check, page: 6, passage: "tmin = 6.19D/Fu = 6.19(4)/65 ksi = 0.318 in."}
        - {field: calc.t_min_support, page: 6, passage: "tmin = 6.19D/Fu = 6.19(4)/65 ksi = 0.318 in."}
        - {field: calc.t_min_basis, page: 6, passage: "tmin = 6.19D/Fu = 6.19(4)/65 ksi = 0.318 in."}
        - {field: design_method, page: 1, passage: "Design method: LRFD"}
        - {field: edition, page: 1, passage: "Specification: AISC 360-16"}
