# Other ways to write a choice, by field. Letter case, spaces, hyphens, points and "and" do not matter.
# A word that could mean two choices, such as "gusset", is left out, so that it is refused.
# A type's spellings are in connection_types.yaml.
words:
  design_method:
    LRFD: [load and resistance factor design]
    ASD: [allowable strength design, allowable stress design]
  edition:
    360-10: [AISC 360-10, ANSI/AISC 360-10, "2010"]
    360-16: [AISC 360-16, ANSI/AISC 360-16, "2016"]
    360-22: [AISC 360-22, ANSI/AISC 360-22, "2022"]
  units:
    US: [US customary, USCS, imperial, kip-in]
    SI: [metric, kN-mm]
  element.part: &parts
    web: [stem, beam web, column web, girder web]
    flange: [flg, top flange, bottom flange, top flg, bot flg, btm flg, beam flange, column flange, col flg]
  support.part: *parts
  support.direction:
    along: [longitudinal, parallel]
    across: [transverse, perpendicular]
  support.face:
    wide: [wide face, long, long face]
    narrow: [narrow face, short, short face]
  element.slotted_face:
    wide: [wide walls, long]
    narrow: [narrow walls, short]
  frame.distribution:
    uniform_force: [UFM, uniform force method, special case 2]
    corner_work_point: [special case 1]
    beam_only: [special case 3]
  element.connected_leg:
    long: [long leg]
    short: [short leg]
  weld.kind:
    fillet: [fillet weld, fillets]
    pjp: [PJP groove, partial joint penetration, partial penetration]
    cjp: [CJP groove, complete joint penetration, full penetration, full pen]
  weld.sides:
    1: [one, one side, 1 side, single, one-sided]
    2: [two, two sides, 2 sides, both, both sides, double, two-sided, NS/FS]
  weld.method:
    icr: [IC, instantaneous center, instantaneous centre, instantaneous center of rotation]
  weld.shape:
    C: [C-shaped, 3 sides, three sides]
    L: [L-shaped]
    circle: [circular, ring]
    outline: [all round, all around, perimeter]
  facts.load_pattern:
    shear: [shear only]
    axial: [axial only]
    shear_bending: [shear and moment]
    axial_bending: [axial and moment]
    shear_axial_bending: ["shear, axial and moment"]
  facts.seismic:
    none: ["no"]
    moment_frame: [IMF, SMF]
  calc.ductility_on:
    average: [avg]
  calc.element_check: &checks
    eq_9_2: [9-2, equation 9-2]
    eq_9_3: [9-3, equation 9-3]
  calc.support_check: *checks
  calc.capacity_rule:
    five_eighths: [5/8, 5/8 t, 5/8 rule]

# In a type, what a word is short for. One that is short for nothing says no more than the type does.
type_words:
  {brkt: bracket, hgr: hanger, flat: plate, pl: plate, pls: plates, plt: plate, dbl: double, sgl: single, flg: flange, col: column, conn: "", conns: "", connection: "",
   connections: "", welded: "", typ: "", typical: "", extended: "", conventional: ""}

# What is refused with this advice, since the nearest choice would mislead. The keys are matched as `patterns` are.
refused:
  type:
    '(brace|bracing|bracedframe|verticalbrace)?gusset(plate|pl)?s?(conn(ection)?)?': >-
      could be either kind of gusset; write corner_gusset or chevron_gusset, or brace_plate for one on a single member
    'bracket(plate|pl)s?': could be welded on its edge or lapped; write bracket for the one, or lapped_plate for the other
  units:
    '(kips?|k|lbs?|kn|n)(ft|feet|m|in|mm)|(ft|in)(kips?|k|lbs?)': >-
      is a unit of moments, and this takes US or SI; write the unit beside each moment, or in its heading
  weld.kind:
    '(single|double|onesided?|twosided?)fillet(weld)?s?': says two things; write fillet, and give the sides in weld.sides

# Regular expressions, tried on the lower-case text without its separators. They take in the AWS A5
# classifications (E7018, E71T-1, ER70S-6) and the metric ones of the same strength level (E49XX).
patterns:
  weld.electrode:
    E60: '(er?)?60(xx|ksi)?|e(60|43)(\d\d\w*|xx)|e43|e6[01x]t\w*'
    E70: '(er?)?70(xx|ksi)?|e(70|48|49)(\d\d\w*|xx)|e4[89]|e7[01x]t\w*|er?70[sc]\w*|f7[ap]\w+'
    E80: '(er?)?80(xx|ksi)?|e(80|55)(\d\d\w*|xx)|e55|e8[01x]t\w*|er?80[sc]\w*|f8[ap]\w+'
    E90: '(er?)?90(xx|ksi)?|e(90|62)(\d\d\w*|xx)|e62|e9[01x]t\w*|er?90[sc]\w*|f9[ap]\w+'
    E100: '(er?)?100(xx|ksi)?|e100\d\d\w*|e69(xx)?|e10[01x]t\w*|er?100[sc]\w*'
    E110: '(er?)?110(xx|ksi)?|e110\d\d\w*|e76(xx)?|e11[01x]t\w*|er?110[sc]\w*'

# With the words that Excel saves for TRUE and FALSE in French, German and Spanish.
"yes": ["yes", "true", "y", "1", "on", vrai, wahr, verdadero]
"no": ["no", "false", "n", "0", "off", faux, falsch, falso]
