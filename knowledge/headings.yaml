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
  comments.key: [Comment key]
  comments.close: [Closed because, Close because, Reason for closing]
  comments.reword: [Reworded as, Reword as, Rewording]
  comments.add: [Own comment, Added comment]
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
# On these types such a heading is still read as the element's, but with a note.
plate_may_be_support: [end_plate]

# A heading that starts with # leaves its column out, but before these fields # means "number of".
counts: [weld.sides]
# Before these it may mean that too, so a note says that the column is not read.
counted_things: '^no(of)?(weld|fillet|line|plate|pl|angle|face|pass)(e?s)?$'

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

# Any other heading is reworded by these, in order, and its words are then tried in every order. It is read with a
# notice, where no surer column gives the field and its cells suit it. Each key is a regular expression for whole words.
rewordings:
  'thk|thick|thkns|thickn': thickness
  'lg|lgth|len|lngth': length
  'sz': size
  'mk': mark
  'pc': piece
  'mbr': member
  'profile': section
  'vert': vertical
  'lever arm': eccentricity
  'matl|mat|material|steel( grade)?|astm|gr|grd': grade
  'grade (grade|spec|specification)': grade
  'conn|connx|cxn': connection
  'supp|sup|supt|supporting (member|column|beam|girder|element)|(support|main|parent) member|supporting': support
  'ecc|eccen': eccentricity
  'mom|bending( moment)?': moment
  'tens|tensile': tension
  'comp|compr|compressive': compression
  'rxn|react|reactions': reaction
  'maximum': max
  'minimum': min
  'num|number|qty|nr': "no"
  'elec|electrodes|electrode (class|classification|type|strength)|filler( metal| grade)?|weld metal': electrode
  'fillets|fillet welds?|welds': weld
  'weld (leg( z)?|z)': weld size
  'w\d': w
  'axial (tension|compression)': '\1'
  'total (r[ua])': '\1'
  'size size': size
  'pl|plt|plates': plate
  '(shear|fin|tab|gusset|connection|hanger|bracket|single|knife) plate|shear tab|tab|gusset': plate
  '(plate (to )?(\w+ )?)?weld (to|at|@|on) (beam|bm|column|col|support|girder|flange|web|hss)( flange| web)?': weld
  '\w+ to \w+ weld|plate weld|(shop|field) weld': weld
  '(required|reqd|req) (shear|axial|tension|compression|moment)( strength)?': '\2'
  '(design|applied|end|total) (shear|axial|tension|compression|moment|reaction)': '\2'
  '(shear|axial|tension|compression|moment|reaction) (force|load|demand)': '\1'
  'load (eccentricity)': '\1'
  '(provided|prov) (shear|axial|tension|compression|moment)|(shear|axial|tension|compression|moment) (provided|prov)': capacity
  'length (each|per|ea) (line|side|weld)': length
  'of|the|provided|prov|specified|actual|typ': ''

# What those words may then be, besides a heading that is listed above. `unit_of` is what the heading's unit must
# measure, and `types` are the only types of connection on which the heading has one meaning.
guesses:
  - {words: '\w+ (mark|id|tag)|(connection|joint) (ref|reference|label|designation|detail)|detail( no| ref)?|label|mk|mark no', field: id}
  - {words: '(connection|joint) (kind|category|configuration|config)|config(uration)?', field: type}
  - {words: 'plate( size| dimensions| dims| callout)?|plate tp|(plate )?tg|t plate', field: element.thickness}
  - {words: '(brace|element) (size|section|shape)|angles?( size)?|clip angles?', field: element.shape}
  - {words: 'support (size|section|shape)', field: support.shape}
  - {words: '(support )?(web (or )?flange|flange (or )?web)|welded to|(support )?(at|loc|location|face)', field: support.part}
  - {words: 'weld( callout| symbol)?', field: weld.size}
  - {words: '(weld )?(size )?d|d weld', unit_of: length, field: weld.size}
  - {words: '(weld )?(no )?sides( welded)?|no weld sides|(weld |welded )?faces|1 (or )?2 sides', field: weld.sides}
  - {words: '(weld )?(pattern|configuration|config)', field: weld.shape}
  - {words: 'output case|(load )?(comb|combo|combination|case) (no|name|id)|load (comb|condition)|governing (lc|case|combo|combination|load case)', field: loads.name}
  - {words: 'vf', unit_of: force, field: loads.shear, method: LRFD}
  - {words: 'mf', unit_of: moment, field: loads.moment, method: LRFD}
  - {words: 'tension', field: loads.axial, variant: tension}
  - {words: 'tu|tf', unit_of: force, field: loads.axial, variant: tension, method: LRFD}
  - {words: 'ta', unit_of: force, field: loads.axial, variant: tension, method: ASD}
  - {words: 't|nt', unit_of: force, field: loads.axial, variant: tension}
  - {words: 'compression', field: loads.axial, variant: compression, sign: negative}
  - {words: 'cu|cf', unit_of: force, field: loads.axial, variant: compression, sign: negative, method: LRFD}
  - {words: 'ca', unit_of: force, field: loads.axial, variant: compression, sign: negative, method: ASD}
  - {words: 'c|nc', unit_of: force, field: loads.axial, variant: compression, sign: negative}
  - {words: '(beam |vertical )?reaction( r)?|vertical( load| force)?', field: loads.shear, types: &on_a_beam [single_plate, double_angle, end_plate, bracket]}
  - {words: '((beam |vertical )?reaction )?ru', field: loads.shear, types: *on_a_beam, method: LRFD}
  - {words: '((beam |vertical )?reaction )?ra', field: loads.shear, types: *on_a_beam, method: ASD}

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
  LRFD: [Vu, Pu, Nu, Mu, LRFD, factored, ULS]
# A column of numbers that is not understood, with one of these words or symbols, may be a load. It is refused.
load_words: 'shear|axial|moment|tension|compression|torsion|torque|force|load|reaction'
# Unless it is a dimension, or stands beside a load that is read and is a strength.
dimension_words: '(length|width|depth|height|thickness|thk|size|dia|diameter|bolts|studs)$'
lever_words: 'arm|offset|dist|ecc'
strength_words: '^(?!.*(req|min))(.*(capacity|resistance|[φϕøΦ]|phi)|[rvpmt]n(ω|omega)?$)'
load_symbols: '[hvpnm][uarxyz]{0,2}\d?|[rtf][uaxyz]{1,2}\d?'

# A table with two of these columns holds forces in a member's axes. So does one with one of the `analysis_headings`,
# if no heading such as Mark names its rows. None of its forces is read until the user has said what it is.
member_axes: 'v[23]|[fm][123]|f[xz]|m[xyz]|[yz]shear|shear[yz]|(yy|zz)moment|mom(ent)?[yz]'
analysis_headings: 'outputcase|uniquename|station|memberlabel|memberend|sec|node|jt'

# The units that a form offers for a column.
offered_units:
  length: [in, sixteenths, ft, ft-in, mm, cm, m]
  force: [kips, lb, kN, "N"]
  moment: [kip-in, kip-ft, lb-in, lb-ft, kN-m, kN-mm, N-m, N-mm]
  stress: [ksi, psi, MPa]

# What may stand over a run of columns without changing their meaning.
groups: [Connection, Joint, General, Geometry, Element, Weld, Welds, Required strength, Whitmore, Frame, Facts, Calc]
load_groups: '(loads?|loading|forces?|reactions?|demands?|actions?)$'
# With these under its groups, a row is part of the headings, though none of its words is a heading alone.
under_a_group: 'tens(ion)?|comp(ression)?|max|min|thk|lg|matl'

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

# Titles and notes, by regular expressions. A whole sentence that matches gives the field, as a callout in its column would.
statements:
  weld.size: >-
    (all |use )?(fillet )?(welds?|welding|electrodes?|weld metal|filler metal|welding electrodes?|weld electrodes?)?:? ?(shall be|to be|are|is|shall use|use)? ?(made with |with |using )?(?P<value>.*?(e\d|\d/\d|side).*?)( electrodes?| filler metal)?(?<=\S)
  weld.electrode: >-
    (use |all )?(weld(ing)? )?(wire|consumables?|electrodes?|filler( metal)?)?:? ?(?P<value>(e|er)\d[\w-]+|\d+ ksi)( \(\d+ (ksi|mpa)\))?( electrodes?| wire)?
# It must also name its subject. Where a row refers to the notes, it must say that it holds for all rows.
statement_subjects: 'weld|fillet|electrode|filler|wire|consumable|\be\d+xx'
for_all_rows: '\b(all|typ(ical)?|u\.?n\.?o|u\.?o\.?n|unless)\b'
# A grade is given to the parts of a family. The frame is taken to be its W-shapes, since tubes and angles differ.
grade_statement: '(all )?(?P<what>.+?):? (shall be |to be |are |is )?(?P<grade>(astm |a-?\d|gr(ade|\.)? ?\d).*)'
families:
  plate: '(steel |connection |gusset )?plates?( material| steel)?|gussets?|pl'
  W: 'w[ -]?(shapes|sections)|wide[ -]flanges?( shapes| members)?|frame|framing|beams|columns|girders|main (matl|material|members)'
  HSS: 'hss( members| braces| shapes)?|tubes'
  L: '(clip )?angles|clips'
# The Manual's editions go with the Specification's.
editions:
  360-10: '\b360-10\b|aisc.{0,30}\b14th\b'
  360-16: '\b360-16\b|aisc.{0,30}\b15th\b'
  360-22: '\b360-22\b|aisc.{0,30}\b16th\b'
unit_statement: '(all )?(?P<what>[a-z]+)( are| is)?( given| shown)?( in|:) (?P<unit>.+)'
quantities: {force: 'forces?|loads?|reactions?|shears?', moment: 'moments?', stress: 'stress(es)?', length: 'dimensions?|dims'}
# A title or a note sets the design method where nothing else does, unless it has one of the `reservations`.
method_statements:
  LRFD: '\blrfd\b|\b(loads|forces|reactions)( shown| given| listed)? are factored\b'
  ASD: '\basd\b|\bunfactored\b.*\blrfd\b|\blrfd\b.*\b(unfactored|service)\b'
reservations: '\b(not|no|non|except|unless|if|for|convert\w*|divide\w*|multipl\w*|previous\w*|was|were)\b'
# These may stand beside a type in a title.
title_words: '\b(schedules?|sched|tables?|summary|welds?|beams?|details?|list|data|lrfd|asd|level \w+|\d+)\b'
# A remark that is not read is quoted if it matches this, since it could bear on a verdict.
bearing_words: >-
  (?x) \b( e\d{2,3}(xx|\d\d) | a-?(36|5\d\d|992|1085) | (one|1|3|three|both|each|single|far|near)[\ -]side\w* | u\.?n\.?o
  | void | deleted | superseded | omit\w* | cjp | pjp | stitch | intermittent | revers\w+ | overstrength | omega | amplif\w+
  | unfactored | service\ loads? | 360-\d\d | flat\ bar | drag | bolt\ line | slotted | compression | tension | seismic\ (system|detail\w*) | scbf | [si]mf )\b | ± | Ω
  | ^(?!.*\b(schedule|table)\b) ( (?=.*\d) .*\b(welds?|fillets?|plates?|loads?|forces?|shears?|moments?|axial|reactions?|factor|eccentric\w*|kips?|kn|ksi|mpa)\b
  | .*\b(all|shall|add|increase|reduce)\b.*\b(welds?|fillets?|plates?|loads?|forces?|moments?|reactions?)\b )
# A mark with only this beside it is no connection.
void_words: '\W*(not used|unused|void|voided|deleted|omitted|reserved|spare|superseded)\W*'
# A row at the foot that starts with one of these is part of the title block.
sign_off: '((prepared|checked|designed|drawn|reviewed|approved|calcs?|chkd|chk) ?(by)?|by|date|engineer|rev(ision)?|sheet|page)\.?:?'
