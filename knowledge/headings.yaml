# What a schedule may call its columns. Letter case, spaces and punctuation do not matter, and a unit may follow.
# Every field also answers to its dotted name. A field that is not listed under `headings` answers to its title.
# The first heading of each field is the one that we write: keep it in the list, so that saved files still open.
headings:
  id:
    [Mark, ID, Connection ID, Connection mark, Connection no, Connection number, Connection name, Conn ID,
     Conn mark, Conn no, Joint ID, Joint mark, Tag]
  type: [Type, Connection type, Conn type, Joint type]
  description: [Description, Desc, Connection description]
  design_method: [Design method, Design basis, LRFD/ASD, ASD/LRFD, LRFD or ASD, ASD or LRFD]
  edition: [Specification, Edition, Spec, AISC edition]
  units: [Units, Unit system]
  support.opposite.size: [Opposite weld size, Opposite size, Opposite weld]
  support.opposite.shear: [Opposite shear, Opposite reaction]
  weld.kind: [Weld kind, Weld type]
  weld.size: [Weld size, Fillet size, Fillet weld size, Fillet, Fillet weld, Fillet leg, Weld leg size, Leg size]
  weld.length: [Weld length, Length of weld, Fillet length, Lw]
  weld.sides: [Sides, Weld sides, Sides welded, No of sides, Number of sides]
  weld.electrode: [Electrode, Weld electrode, Filler metal, FEXX]
  weld.method: [Weld analysis, Weld method, Analysis method, Method]
  weld.shape: [Group shape, Weld shape, Weld group, Weld pattern]
  weld.leg: [Group leg]
  weld.spacing: [Group spacing, Line spacing]
  weld.diameter: [Group diameter, Weld diameter]
  weld.pitch: [Intermittent pitch, Weld pitch, Stitch pitch]
  loads.name: [Load case, Case, LC, Load name, Load case name, Load combination, Combination, Load combo, Combo]
  loads.shear: [Shear, Shear force, Shear load, V, Vr, Vu, Va]
  loads.axial: [Axial force, Axial, Axial load, Normal force, Tension, P, Pr, Pu, Pa, "N", Nr, Nu, Na]
  loads.moment: [Moment, Bending moment, M, Mr, Mu, Ma]
  loads.eccentricity: [Eccentricity, Ecc, e]
  loads.shear_2: [Sideways shear, Weak-axis shear, Minor-axis shear, Minor shear]
  loads.moment_2: [Sideways moment, Weak-axis moment, Minor-axis moment, Minor moment]
  loads.torsion: [Torsion, Torque, Torsional moment]
  loads.brace: [Brace force, Brace load, Brace axial, Left brace force]
  loads.brace_2: [Second brace force, Right brace force]
  frame.angle: [Brace angle, Brace angle to beam]
  frame.beam: [Frame beam shape]
  frame.eb: [Half beam depth, eb]
  frame.ec: [Half column depth, ec]
  whitmore.width: [Whitmore fastener width]
  whitmore.length: [Whitmore fastener length]
  calc.reference: [Calc reference, Calc ref, Calc sheet, Calc page, Reference]
  scanned.file: [Scanned file]
  scanned.unread: [Unread pages]
  scanned.confirmed: [Scan confirmed]
  scanned.readings.field: [Scanned field]
  scanned.readings.page: [Scanned page]
  scanned.readings.passage: [Scanned passage]

# A part's heading is its owner and then one of these: Plate thickness, Support Fy.
owners:
  element: [Element]
  support: [Support, Supporting member, Column]
part_headings:
  thickness: [thickness, thk, t]
  grade: [grade, steel, material]
  Fy: [Fy, yield stress]
  Fu: [Fu, tensile strength]
  shape: [shape, section]
  part: [part, part welded]
  width: [width]
  Ry: [Ry, expected yield ratio]
# These owners mean the element, except in a type of joint where a plate is usually the support.
plates: [Plate, Gusset, Gusset plate, PL]

# A heading that starts with # leaves its column out, but before these fields # means "number of".
counts: [weld.sides]

# Read with a notice, and only where no other column gives the field.
presumed:
  id: [Connection, Conn, Joint, Name]
  element.thickness: [Thickness, Thk, tp]
  element.grade: [Grade, Steel, Steel grade, Material]
  element.Fy: [Fy]
  element.Fu: [Fu]
  support.shape: [Support]
  weld.size: [Size, Weld, w]
  weld.length: [Length, L]

# Refused, with the headings that would do instead.
ambiguous:
  t: [element.thickness, support.thickness, loads.axial]
  D: [weld.size, calc.D_required]
  Leg: [weld.size, weld.leg]
  Weld leg: [weld.size, weld.leg]
  Weld spacing: [weld.spacing, weld.pitch]
  Pitch: [weld.pitch]
  Shape: [element.shape, support.shape, weld.shape]

# Headings, and words in a heading, that say which design method its loads are for. ASD stands first, because
# "un-factored" holds "factored". "Allowable" alone is left out: an allowable shear is a strength.
loads_for:
  ASD:
    [Va, Pa, Na, Ma, ASD, unfactored, un-factored, non-factored, service, working, allowable load, allowable loads,
     allowable force, allowable forces, allowable reaction, allowable reactions, allowable stress design]
  LRFD: [Vu, Pu, Nu, Mu, LRFD, factored]
# A column of numbers that is not understood, with one of these words or symbols, may be a load. It is refused.
load_words: 'shear|axial|moment|tension|compression|torsion|torque|force|load|reaction'
load_symbols: '[hvpnm][uarxyz]{0,2}\d?|[rtf][uaxyz]{1,2}\d?'

# What may stand over a run of columns without changing their meaning.
groups: [Connection, Joint, General, Geometry, Element, Weld, Welds, Required strength, Whitmore, Frame, Facts, Calc]
load_groups: '(loads?|loading|forces?|reactions?|demands?)$'

# The labels of a row above the headings, or on a sheet with one of the `settings_sheets` names.
# A bare "Date" is left out: in a title block it is the schedule's date, not the review's.
settings:
  project.name: [Project, Project name, Job, Job name]
  project.number: [Project number, Project no, Job number, Job no]
  project.submittal: [Submittal, Submittal no, Submittal number]
  project.consultant: [Consultant]
  project.reviewer: [Reviewer]
  project.date: [Review date, Memo date]
  design_method: [Design method, Design basis]
  edition: [Specification, Edition]
  units: [Units, Unit system]
  format: [Format]
settings_sheets: [Project, Settings, Job, Cover, General, Info, Project info, Project details]
