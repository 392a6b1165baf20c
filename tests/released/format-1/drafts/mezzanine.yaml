# A draft, read from a calc package by machine. Compare each value with the page beside it, fill in
# the empty ones that apply, and then set `confirmed: yes` on that connection.
format: 1
units: US                       # of bare numbers: inches, kips, kip-in and ksi
connections:
  - id: BR-1
    type: slotted_hss           # p. 2: The HSS6x6x1/2 brace is slotted over a 3/4 in. gusset, and joined to it by four fillets, each 12 in. long.
    design_method: LRFD         # p. 1: The connections are designed to AISC 360-16 by LRFD.
    edition: 360-16             # p. 1: The connections are designed to AISC 360-16 by LRFD.
    element:
      grade: A500-C             # p. 1: W shapes are ASTM A992, and HSS are ASTM A500 Grade C.
      shape: HSS6x6x1/2         # p. 2: The HSS6x6x1/2 brace is slotted over a 3/4 in. gusset, and joined to it by four fillets, each 12 in. long.
    support:
      thickness: 3/4            # p. 2: The HSS6x6x1/2 brace is slotted over a 3/4 in. gusset, and joined to it by four fillets, each 12 in. long.
      grade: A572-50            # p. 1: Plates are ASTM A572 Grade 50, and angles are ASTM A36.
    weld:
      size: 1/4                 # p. 2: Use 1/4 in. fillet welds.
      length: 12                # p. 2: The HSS6x6x1/2 brace is slotted over a 3/4 in. gusset, and joined to it by four fillets, each 12 in. long.
      sides: 2                  # p. 2: The HSS6x6x1/2 brace is slotted over a 3/4 in. gusset, and joined to it by four fillets, each 12 in. long.
      electrode: E70            # p. 1: Electrodes are E70XX.
      spacing: 6                # p. 2: The HSS6x6x1/2 brace is slotted over a 3/4 in. gusset, and joined to it by four fillets, each 12 in. long.
    loads:
      - shear:                  # not found; kips
        axial: 240              # p. 2: Brace force, Pu = 240 kips in tension
        moment:                 # not found; kip-in.
    calc:
      reference: p. 2
      ductility_factor: 1       # p. 2: Dreq = Pu/[4(1.392)l] = 240/[4(1.392)(12)] = 3.59 sixteenths
      capacity_rule: none       # p. 2: Dreq = Pu/[4(1.392)l] = 240/[4(1.392)(12)] = 3.59 sixteenths
      D_required: 3.59          # p. 2: Dreq = Pu/[4(1.392)l] = 240/[4(1.392)(12)] = 3.59 sixteenths
    scanned:
      file: mezzanine-calcs.pdf
      confirmed: no             # yes, once you have compared each value with its page
      readings:
        - {field: type, page: 2, passage: "The HSS6x6x1/2 brace is slotted over a 3/4 in. gusset, and joined to it by four fillets, each 12 in. long.", standing: read}
        - {field: design_method, page: 1, passage: The connections are designed to AISC 360-16 by LRFD., standing: read}
        - {field: edition, page: 1, passage: The connections are designed to AISC 360-16 by LRFD., standing: read}
        - {field: weld.electrode, page: 1, passage: Electrodes are E70XX., standing: read}
        - {field: element.shape, page: 2, passage: "The HSS6x6x1/2 brace is slotted over a 3/4 in. gusset, and joined to it by four fillets, each 12 in. long.", standing: corroborated}
        - {field: weld.size, page: 2, passage: Use 1/4 in. fillet welds., standing: read}
        - {field: weld.length, page: 2, passage: "The HSS6x6x1/2 brace is slotted over a 3/4 in. gusset, and joined to it by four fillets, each 12 in. long.", standing: corroborated}
        - {field: support.thickness, page: 2, passage: "The HSS6x6x1/2 brace is slotted over a 3/4 in. gusset, and joined to it by four fillets, each 12 in. long.", standing: corroborated}
        - {field: element.grade, page: 1, passage: "W shapes are ASTM A992, and HSS are ASTM A500 Grade C.", standing: read}
        - {field: support.grade, page: 1, passage: "Plates are ASTM A572 Grade 50, and angles are ASTM A36.", standing: read}
        - {field: weld.sides, page: 2, passage: "The HSS6x6x1/2 brace is slotted over a 3/4 in. gusset, and joined to it by four fillets, each 12 in. long.", standing: inferred}
        - {field: weld.spacing, page: 2, passage: "The HSS6x6x1/2 brace is slotted over a 3/4 in. gusset, and joined to it by four fillets, each 12 in. long.", standing: inferred}
        - {field: loads.axial, page: 2, passage: "Brace force, Pu = 240 kips in tension", standing: corroborated}
        - {field: calc.D_required, page: 2, passage: "Dreq = Pu/[4(1.392)l] = 240/[4(1.392)(12)] = 3.59 sixteenths", standing: corroborated}
        - {field: calc.ductility_factor, page: 2, passage: "Dreq = Pu/[4(1.392)l] = 240/[4(1.392)(12)] = 3.59 sixteenths", standing: inferred}
        - {field: calc.capacity_rule, page: 2, passage: "Dreq = Pu/[4(1.392)l] = 240/[4(1.392)(12)] = 3.59 sixteenths", standing: inferred}

  - id: G-1
    type: corner_gusset         # p. 3: Connection G-1: corner gusset to beam
    design_method: LRFD         # p. 1: The connections are designed to AISC 360-16 by LRFD.
    edition: 360-16             # p. 1: The connections are designed to AISC 360-16 by LRFD.
    element:
      thickness: 3/4            # p. 3: The 3/4 in. gusset is welded to the top flange of the W21x62 beam, on both sides, and is bolted to the column.
      grade: A572-50            # p. 1: Plates are ASTM A572 Grade 50, and angles are ASTM A36.
    support:
      grade: A992               # p. 1: W shapes are ASTM A992, and HSS are ASTM A500 Grade C.
      shape: W21x62             # p. 3: The 3/4 in. gusset is welded to the top flange of the W21x62 beam, on both sides, and is bolted to the column.
      part: flange              # p. 3: The 3/4 in. gusset is welded to the top flange of the W21x62 beam, on both sides, and is bolted to the column.
    weld:
      size: 1/4                 # p. 3: Use 1/4 in. fillet welds on both sides.
      length: 12                # p. 3: Weld length, L = 12 in.
      sides: 2                  # p. 3: The 3/4 in. gusset is welded to the top flange of the W21x62 beam, on both sides, and is bolted to the column.
      electrode: E70            # p. 1: Electrodes are E70XX.
    loads:
      - shear: 118              # p. 3: Shear force, Hb = 118 kips
        axial: 91               # p. 3: Normal force, Vb = 91 kips
        moment:                 # not found; kip-in.
    calc:
      reference: p. 3
      ductility_factor: 1       # p. 3: Dreq = fr/[2(1.392)μ] = 12.4/[2(1.392)(1.24)] = 3.59 sixteenths
      capacity_rule: none       # p. 3: Dreq = fr/[2(1.392)μ] = 12.4/[2(1.392)(1.24)] = 3.59 sixteenths
      D_required: 3.59          # p. 3: Dreq = fr/[2(1.392)μ] = 12.4/[2(1.392)(1.24)] = 3.59 sixteenths
    scanned:
      file: mezzanine-calcs.pdf
      confirmed: no             # yes, once you have compared each value with its page
      readings:
        - {field: type, page: 3, passage: "Connection G-1: corner gusset to beam", standing: read}
        - {field: design_method, page: 1, passage: The connections are designed to AISC 360-16 by LRFD., standing: read}
        - {field: edition, page: 1, passage: The connections are designed to AISC 360-16 by LRFD., standing: read}
        - {field: weld.electrode, page: 1, passage: Electrodes are E70XX., standing: read}
        - {field: support.shape, page: 3, passage: "The 3/4 in. gusset is welded to the top flange of the W21x62 beam, on both sides, and is bolted to the column.", standing: read}
        - {field: support.part, page: 3, passage: "The 3/4 in. gusset is welded to the top flange of the W21x62 beam, on both sides, and is bolted to the column.", standing: read}
        - {field: weld.size, page: 3, passage: Use 1/4 in. fillet welds on both sides., standing: read}
        - {field: weld.length, page: 3, passage: "Weld length, L = 12 in.", standing: corroborated}
        - {field: element.thickness, page: 3, passage: "The 3/4 in. gusset is welded to the top flange of the W21x62 beam, on both sides, and is bolted to the column.", standing: corroborated}
        - {field: element.grade, page: 1, passage: "Plates are ASTM A572 Grade 50, and angles are ASTM A36.", standing: read}
        - {field: support.grade, page: 1, passage: "W shapes are ASTM A992, and HSS are ASTM A500 Grade C.", standing: read}
        - {field: weld.sides, page: 3, passage: "The 3/4 in. gusset is welded to the top flange of the W21x62 beam, on both sides, and is bolted to the column.", standing: corroborated}
        - {field: loads.shear, page: 3, passage: "Shear force, Hb = 118 kips", standing: corroborated}
        - {field: loads.axial, page: 3, passage: "Normal force, Vb = 91 kips", standing: corroborated}
        - {field: calc.D_required, page: 3, passage: "Dreq = fr/[2(1.392)μ] = 12.4/[2(1.392)(1.24)] = 3.59 sixteenths", standing: corroborated}
        - {field: calc.ductility_factor, page: 3, passage: "Dreq = fr/[2(1.392)μ] = 12.4/[2(1.392)(1.24)] = 3.59 sixteenths", standing: inferred}
        - {field: calc.capacity_rule, page: 3, passage: "Dreq = fr/[2(1.392)μ] = 12.4/[2(1.392)(1.24)] = 3.59 sixteenths", standing: inferred}

  - id: H-2
    type: hanger                # p. 4: Connection H-2: conveyor hanger
    design_method: LRFD         # p. 1: The connections are designed to AISC 360-16 by LRFD.
    edition: 360-16             # p. 1: The connections are designed to AISC 360-16 by LRFD.
    element:
      thickness: 1/2            # p. 4: A 1/2 in. x 6 in. flat bar plate hangs from the bottom flange of a W18x50 beam at midspan, in line with its web.
      grade: A572-50            # p. 1: Plates are ASTM A572 Grade 50, and angles are ASTM A36.
    support:
      grade: A992               # p. 1: W shapes are ASTM A992, and HSS are ASTM A500 Grade C.
      shape: W18x50             # p. 4: A 1/2 in. x 6 in. flat bar plate hangs from the bottom flange of a W18x50 beam at midspan, in line with its web.
      part: flange              # p. 4: A 1/2 in. x 6 in. flat bar plate hangs from the bottom flange of a W18x50 beam at midspan, in line with its web.
      direction: along          # p. 4: A 1/2 in. x 6 in. flat bar plate hangs from the bottom flange of a W18x50 beam at midspan, in line with its web.
    weld:
      size: 1/4                 # p. 4: Use 1/4 in. fillet welds on both sides.
      length: 6                 # p. 4: Weld length, L = 6 in.
      sides: 2                  # p. 4: Use 1/4 in. fillet welds on both sides.
      electrode: E70            # p. 1: Electrodes are E70XX.
    loads:
      - shear:                  # not found; kips
        axial: 87               # p. 1: H-2 Conveyor hanger 87
        moment:                 # not found; kip-in.
    facts:
      flat_bar: yes             # p. 4: A 1/2 in. x 6 in. flat bar plate hangs from the bottom flange of a W18x50 beam at midspan, in line with its web.
    calc:
      reference: p. 4
      ductility_factor: 1       # p. 4: Dreq = Pu/[2(1.5)(1.392)L] = 78/[2(1.5)(1.392)(6)] = 3.11 sixteenths
      capacity_rule: none       # p. 4: Dreq = Pu/[2(1.5)(1.392)L] = 78/[2(1.5)(1.392)(6)] = 3.11 sixteenths
      D_required: 3.11          # p. 4: Dreq = Pu/[2(1.5)(1.392)L] = 78/[2(1.5)(1.392)(6)] = 3.11 sixteenths
    scanned:
      file: mezzanine-calcs.pdf
      confirmed: no             # yes, once you have compared each value with its page
      differences: "Hanger force, Pu is 87 on p. 1, and is carried forward as 78 kips on p. 4."
      readings:
        - {field: type, page: 4, passage: "Connection H-2: conveyor hanger", standing: read}
        - {field: design_method, page: 1, passage: The connections are designed to AISC 360-16 by LRFD., standing: read}
        - {field: edition, page: 1, passage: The connections are designed to AISC 360-16 by LRFD., standing: read}
        - {field: weld.electrode, page: 1, passage: Electrodes are E70XX., standing: read}
        - {field: support.shape, page: 4, passage: "A 1/2 in. x 6 in. flat bar plate hangs from the bottom flange of a W18x50 beam at midspan, in line with its web.", standing: read}
        - {field: support.part, page: 4, passage: "A 1/2 in. x 6 in. flat bar plate hangs from the bottom flange of a W18x50 beam at midspan, in line with its web.", standing: inferred}
        - {field: weld.size, page: 4, passage: Use 1/4 in. fillet welds on both sides., standing: read}
        - {field: weld.length, page: 4, passage: "Weld length, L = 6 in.", standing: corroborated}
        - {field: element.thickness, page: 4, passage: "A 1/2 in. x 6 in. flat bar plate hangs from the bottom flange of a W18x50 beam at midspan, in line with its web.", standing: corroborated}
        - {field: element.grade, page: 1, passage: "Plates are ASTM A572 Grade 50, and angles are ASTM A36.", standing: read}
        - {field: support.grade, page: 1, passage: "W shapes are ASTM A992, and HSS are ASTM A500 Grade C.", standing: read}
        - {field: support.direction, page: 4, passage: "A 1/2 in. x 6 in. flat bar plate hangs from the bottom flange of a W18x50 beam at midspan, in line with its web.", standing: read}
        - {field: weld.sides, page: 4, passage: Use 1/4 in. fillet welds on both sides., standing: corroborated}
        - {field: loads.axial, page: 1, passage: H-2 Conveyor hanger 87, standing: read}
        - {field: facts.flat_bar, page: 4, passage: "A 1/2 in. x 6 in. flat bar plate hangs from the bottom flange of a W18x50 beam at midspan, in line with its web.", standing: read}
        - {field: calc.D_required, page: 4, passage: "Dreq = Pu/[2(1.5)(1.392)L] = 78/[2(1.5)(1.392)(6)] = 3.11 sixteenths", standing: corroborated}
        - {field: calc.ductility_factor, page: 4, passage: "Dreq = Pu/[2(1.5)(1.392)L] = 78/[2(1.5)(1.392)(6)] = 3.11 sixteenths", standing: inferred}
        - {field: calc.capacity_rule, page: 4, passage: "Dreq = Pu/[2(1.5)(1.392)L] = 78/[2(1.5)(1.392)(6)] = 3.11 sixteenths", standing: inferred}

  - id: BK-3
    type: bracket               # p. 5: Connection BK-3: stair bracket
    design_method: LRFD         # p. 1: The connections are designed to AISC 360-16 by LRFD.
    edition: 360-16             # p. 1: The connections are designed to AISC 360-16 by LRFD.
    element:
      thickness: 1/2            # p. 5: The 1/2 in. bracket plate is welded to the flange of a W10x49 column, in line with its web.
      grade: A572-50            # p. 1: Plates are ASTM A572 Grade 50, and angles are ASTM A36.
    support:
      grade: A992               # p. 1: W shapes are ASTM A992, and HSS are ASTM A500 Grade C.
      shape: W10x49             # p. 5: The 1/2 in. bracket plate is welded to the flange of a W10x49 column, in line with its web.
      part: flange              # p. 5: The 1/2 in. bracket plate is welded to the flange of a W10x49 column, in line with its web.
    weld:
      size: 3/16                # p. 5: Use 3/16 in. fillet welds on both sides.
      length: 12                # p. 5: Weld length, L = 12 in.
      sides: 2                  # p. 5: Use 3/16 in. fillet welds on both sides.
      electrode: E70            # p. 1: Electrodes are E70XX.
      method: elastic           # p. 5: Dreq = fr/[2(1.392)] = 6.32/[2(1.392)] = 2.27 sixteenths
    loads:
      - shear: 24               # p. 5: Reaction, Ru = 24 kips
        axial:                  # not found; kips
        eccentricity: 6         # p. 5: Eccentricity, e = 6 in.
    calc:
      reference: p. 5
      ductility_factor: 1       # p. 5: Dreq = fr/[2(1.392)] = 6.32/[2(1.392)] = 2.27 sixteenths
      capacity_rule: none       # p. 5: Dreq = fr/[2(1.392)] = 6.32/[2(1.392)] = 2.27 sixteenths
      D_required: 2.27          # p. 5: Dreq = fr/[2(1.392)] = 6.32/[2(1.392)] = 2.27 sixteenths
    scanned:
      file: mezzanine-calcs.pdf
      confirmed: no             # yes, once you have compared each value with its page
      differences: "On p. 5, φRn = 2(17.9) works out at 35.8, and 53.8 kips is printed."
      readings:
        - {field: type, page: 5, passage: "Connection BK-3: stair bracket", standing: read}
        - {field: design_method, page: 1, passage: The connections are designed to AISC 360-16 by LRFD., standing: read}
        - {field: edition, page: 1, passage: The connections are designed to AISC 360-16 by LRFD., standing: read}
        - {field: weld.electrode, page: 1, passage: Electrodes are E70XX., standing: read}
        - {field: support.shape, page: 5, passage: "The 1/2 in. bracket plate is welded to the flange of a W10x49 column, in line with its web.", standing: read}
        - {field: support.part, page: 5, passage: "The 1/2 in. bracket plate is welded to the flange of a W10x49 column, in line with its web.", standing: read}
        - {field: weld.size, page: 5, passage: Use 3/16 in. fillet welds on both sides., standing: read}
        - {field: weld.length, page: 5, passage: "Weld length, L = 12 in.", standing: corroborated}
        - {field: element.thickness, page: 5, passage: "The 1/2 in. bracket plate is welded to the flange of a W10x49 column, in line with its web.", standing: read}
        - {field: element.grade, page: 1, passage: "Plates are ASTM A572 Grade 50, and angles are ASTM A36.", standing: read}
        - {field: support.grade, page: 1, passage: "W shapes are ASTM A992, and HSS are ASTM A500 Grade C.", standing: read}
        - {field: weld.sides, page: 5, passage: Use 3/16 in. fillet welds on both sides., standing: corroborated}
        - {field: loads.shear, page: 5, passage: "Reaction, Ru = 24 kips", standing: corroborated}
        - {field: loads.eccentricity, page: 5, passage: "Eccentricity, e = 6 in.", standing: corroborated}
        - {field: calc.D_required, page: 5, passage: "Dreq = fr/[2(1.392)] = 6.32/[2(1.392)] = 2.27 sixteenths", standing: corroborated}
        - {field: weld.method, page: 5, passage: "Dreq = fr/[2(1.392)] = 6.32/[2(1.392)] = 2.27 sixteenths", standing: inferred}
        - {field: calc.ductility_factor, page: 5, passage: "Dreq = fr/[2(1.392)] = 6.32/[2(1.392)] = 2.27 sixteenths", standing: inferred}
        - {field: calc.capacity_rule, page: 5, passage: "Dreq = fr/[2(1.392)] = 6.32/[2(1.392)] = 2.27 sixteenths", standing: inferred}

  - id: EP-4
    type: end_plate             # p. 6: Connection EP-4: shear end plate
    design_method: LRFD         # p. 1: The connections are designed to AISC 360-16 by LRFD.
    edition: 360-16             # p. 1: The connections are designed to AISC 360-16 by LRFD.
    element:
      grade: A992               # p. 1: W shapes are ASTM A992, and HSS are ASTM A500 Grade C.
      shape: W16x26             # p. 6: The web of the W16x26 beam is welded to a 5/16 in. end plate, on both sides.
      part: web                 # p. 6: The web of the W16x26 beam is welded to a 5/16 in. end plate, on both sides.
    support:
      thickness: 5/16           # p. 6: The web of the W16x26 beam is welded to a 5/16 in. end plate, on both sides.
      grade: A572-50            # p. 1: Plates are ASTM A572 Grade 50, and angles are ASTM A36.
    weld:
      size: 3/16                # p. 6: Use 3/16 in. fillet welds on both sides.
      length: 8                 # p. 6: Weld length, L = 8 in.
      sides: 2                  # p. 6: The web of the W16x26 beam is welded to a 5/16 in. end plate, on both sides.
      electrode: E70            # p. 1: Electrodes are E70XX.
    loads:
      - shear: 44               # p. 6: Reaction, Ru = 44 kips
        axial:                  # not found; kips
        moment:                 # not found; kip-in.
    calc:
      reference: p. 6
      ductility_factor: 1       # p. 6: Dreq = Ru/[2(1.392)L] = 44/[2(1.392)(8)] = 1.98 sixteenths
      element_check: eq_9_2     # p. 6: tmin = 3.09D/Fu = 3.09(1.98)/65 = 0.094 in. < 0.250 in., OK
      t_min_basis: required     # p. 6: tmin = 3.09D/Fu = 3.09(1.98)/65 = 0.094 in. < 0.250 in., OK
      capacity_rule: none       # p. 6: Dreq = Ru/[2(1.392)L] = 44/[2(1.392)(8)] = 1.98 sixteenths
      D_required: 1.98          # p. 6: Dreq = Ru/[2(1.392)L] = 44/[2(1.392)(8)] = 1.98 sixteenths
      t_min_element: 0.094      # p. 6: tmin = 3.09D/Fu = 3.09(1.98)/65 = 0.094 in. < 0.250 in., OK
    scanned:
      file: mezzanine-calcs.pdf
      confirmed: no             # yes, once you have compared each value with its page
      readings:
        - {field: type, page: 6, passage: "Connection EP-4: shear end plate", standing: read}
        - {field: design_method, page: 1, passage: The connections are designed to AISC 360-16 by LRFD., standing: read}
        - {field: edition, page: 1, passage: The connections are designed to AISC 360-16 by LRFD., standing: read}
        - {field: weld.electrode, page: 1, passage: Electrodes are E70XX., standing: read}
        - {field: element.shape, page: 6, passage: "The web of the W16x26 beam is welded to a 5/16 in. end plate, on both sides.", standing: read}
        - {field: element.part, page: 6, passage: "The web of the W16x26 beam is welded to a 5/16 in. end plate, on both sides.", standing: inferred}
        - {field: weld.size, page: 6, passage: Use 3/16 in. fillet welds on both sides., standing: read}
        - {field: weld.length, page: 6, passage: "Weld length, L = 8 in.", standing: corroborated}
        - {field: support.thickness, page: 6, passage: "The web of the W16x26 beam is welded to a 5/16 in. end plate, on both sides.", standing: read}
        - {field: element.grade, page: 1, passage: "W shapes are ASTM A992, and HSS are ASTM A500 Grade C.", standing: corroborated}
        - {field: support.grade, page: 1, passage: "Plates are ASTM A572 Grade 50, and angles are ASTM A36.", standing: read}
        - {field: weld.sides, page: 6, passage: "The web of the W16x26 beam is welded to a 5/16 in. end plate, on both sides.", standing: corroborated}
        - {field: loads.shear, page: 6, passage: "Reaction, Ru = 44 kips", standing: corroborated}
        - {field: calc.D_required, page: 6, passage: "Dreq = Ru/[2(1.392)L] = 44/[2(1.392)(8)] = 1.98 sixteenths", standing: corroborated}
        - {field: calc.ductility_factor, page: 6, passage: "Dreq = Ru/[2(1.392)L] = 44/[2(1.392)(8)] = 1.98 sixteenths", standing: inferred}
        - {field: calc.capacity_rule, page: 6, passage: "Dreq = Ru/[2(1.392)L] = 44/[2(1.392)(8)] = 1.98 sixteenths", standing: inferred}
        - {field: calc.element_check, page: 6, passage: "tmin = 3.09D/Fu = 3.09(1.98)/65 = 0.094 in. < 0.250 in., OK", standing: corroborated}
        - {field: calc.t_min_element, page: 6, passage: "tmin = 3.09D/Fu = 3.09(1.98)/65 = 0.094 in. < 0.250 in., OK", standing: corroborated}
        - {field: calc.t_min_basis, page: 6, passage: "tmin = 3.09D/Fu = 3.09(1.98)/65 = 0.094 in. < 0.250 in., OK", standing: inferred}
