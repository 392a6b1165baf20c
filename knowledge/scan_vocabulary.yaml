# The words by which a calc's headings, tables and parts are known. docs/scan-vocabulary.md explains the notation.
format: 1

vocabulary:
  # ---- Headings and tables
  mark: '(?P<mark>(?-i:(?:(?:[A-Z]{1,5}|[a-z]{1,3})(?:[-.][A-Z]{1,2})?[-._]?)?\d{1,4}[A-Za-z]{0,2}(?:(?:[-./][A-Z]{0,2}|/[A-Z]{1,2}-)\d+[A-Za-z]?|-[A-Z]{1,2}\b|-[a-h]\b)*|(?<=[ ])[A-Z](?= [:.,—-]|$)))(?![\w×/]|\.\d| (?:in|mm|kips?|bolts)\b)'
  marked_word: 'connection|conn\.?|cxn|joint|node|detail|det\.?|mark|example|calc(?:ulation)?|item|problem|worksheet'
  number_word: 'id|no\.?|number|mark|name|ref\.?|tag|label'
  marked_title: '(?:(?:design|steel|calculations? for|sample|{kind_of_joint}|corner|shear|moment)[ ])*(?P<word>{marked_word}) (?:{number_word})? [:#]? {mark}'
  mark_field: '(?:^|(?<=[ ][ ])|(?<=[|/.][ ]))(?:(?:{marked_word}|piece) (?:{number_word})? :|(?:subject|title) :(?= (?-i:[A-Z]{1,4}-?\d))|(?:connection|conn\.?|joint|mark) (?:{number_word})?[ ]{2}(?=(?-i:[A-Za-z]+-?\d))) {mark}'
  mark_heading: '(?:{marked_word}|weld)(?: (?:{number_word}))?|{number_word}'
  value_heading: 'values?|results?|amount|formula|expression'
  case_heading: 'cases?|(?-i:LC|L\.C\.?)|comb(?:o|ination|\.)?s?'
  load_case: '(?-i:LC|ULS|CO)[- ]?\d+[a-z]?|(?:load )?(?:case|comb(?:o|ination)) (?:no\.? )?(?-i:\d+[a-z]?|[A-F])(?![.\d]| of Table| in Table)(?<!D3\.1,[ ]case[ ]\d)(?<!D3\.1[ ]case[ ]\d)(?<!special[ ]case[ ]\d)'
  combination: '(?-i:(?:\d?\.\d+ )?[DLWES]\w?(?: [-+±] (?:\d?\.\d+ )?\(?[DLWESR]\w?\)?)+|1\.4 D)'
  aside_heading: 'units?|symbol|sym\.?|notes?|remarks?|ref(?:erence|\.)?|basis|formula|source|comments?|clause|description'
  quantity_heading: 'shear|axial|normal|moment|force|description|comb\w*|ratio|(?-i:[VNMPRTH][uabcxy]{0,2}|f\w{1,4})'
  not_a_caption: 'LRFD ASD|ASD LRFD|LRFD|ASD|OK|O\.K\.|NG|PASS|FAIL|solution:?|where:?|therefore:?'
  kind_of_joint: >-
    gussets?|hangers?|brackets?|shear (?:tab|plate)|(?:single|end|fin|flange|side|moment|base|knife|lap|lapped|cap)[- ]?plates?|tabs?
    |double[- ]?angles?|clips?|slotted|braces?|bracing|chevron|splice|seat|post|strut|lug|kicker|outrigger|collector|diagonal|strap|corbel
  joint_title: '(?:design of (?:an? )?)?(?:[\w-]+[ ]){0,2}?(?:{kind_of_joint})[ ](?:[\w-]+[ ]){0,2}?(?:connection|design|calculation)s?(?:[ ][^=.]{0,40})?'
  member: '(?:HSS|tube|pipe) column|(?:end|base) plate|gusset(?: (?:plate|PL))?|brace|diagonal|tube|HSS|beam|bm\.|girder|column|col\.?|plate|PL|angles?|clips?|bar|strap|tab|chord|post'
  pair: '(?P<element>{member})(?:[- ]+to[- ]+|[ ]?(?:/|→|->)[ ]?)(?:(?:the|top|bottom|underside of|floor|roof|existing|new|upper|lower)[ ])*(?P<support>{member}|flange|web)(?![-/]column)'
  notes_title: 'general|notes?|basis|criteria|materials?|scope|assumptions|summary|index|contents|design data|constants|defaults?|settings|introduction'
  moment: 'moment|(?-i:M[uaxyz]?)'
  load: 'loads?|loading|forces?|(?:re)?actions?'
  ratio: 'ratio|(?-i:UC|U\.C\.?|DCR|D/C|UR|SR|IR|CSR)|utili[sz]ation|util\.?|unity|usage|demand / capacity'

  # ---- Codes
  another_code: '(?-i:IS)[ :]?800|(?-i:EN)[ ]?1993|Eurocode|(?-i:AS)[ ]?4100|(?-i:CSA)[ ]?S16|(?-i:BS)[ ]?5950|(?-i:NZS)[ ]?3404|(?-i:GB)[ ]?50017'
  aisc: '(?-i:AISC)'
  lrfd: '(?-i:LRFD)|load and resistance factor'
  asd: '(?-i:ASD)|allowable (?:strength|stress) design'

  # ---- Welds
  weld: 'welds?|welded|weldment|fillets?|(?-i:FW)'
  weld_constant: '1\.392?|0?\.928|F_?\.?EXX|22\.27|14\.85'
  both_sides: >-
    both (?:sides|faces)|(?:each|either|ea\.?) (?:side|face)|(?:two|2|double)[- ](?:sided|sides|faces|fillets?|fillet welds|welds|lines)
    |(?-i:B/?S|B\.S\.?|E/?S|NS [/&] FS)|near (?:side )?and far|pair of (?:\S+[ ]){0,3}(?:fillets|welds)|two (?:\S+[ ]){1,2}(?:fillets|welds)
  one_side: '(?:one|1|single)[- ](?:sided?|face)|(?:near|far) side only|single fillet'
  three_sides: 'top and bottom edges|(?:three|3)[- ]sides?d?|C[- ](?:shaped?|weld|group|pattern)|channel[- ]shaped|Table 8-8|returns? (?:along|at|on) (?:the )?top and bottom|top and bottom (?:returns|edges)'
  all_round: 'all[- ]a?round|(?:around|round) the (?:perimeter|profile|HSS\w*|tube|post|pipe|(?-i:HSS))|perimeter'
  call_for: 'use|provide|specify|adopt|call for|show|select|try'
  required: 'req(?:uired|''?d|\.)?|needed|necessary|demand'
  limit: 'min(?:imum|\.)?|max(?:imum|\.)?|least|largest|smallest|J2\.4|limit|permits?|permitted|useful|effective|eff\.?|equivalent|develops?'
  strength: >-
    strengths?|capacity|cap\.?|available|avail\.?|allowable|allow\.?|resistance|nominal|yield(?:ing)?|rupt(?:ure|\.)?|buckling|crippling
    |block shear|bearing|tearout|(?-i:WLY|WLC)
  bolt: 'bolts?|bolted|holes?|rows?|pitch|ga[u]?ge|anchors?|(?:per|one|each|pair of) rods?|prying|slip'
  base_metal: 'base[- ](?:metal|material)|(?-i:BM)|rupt(?:ure|\.)?|thickness'
  thickness: 'thick(?:ness)?|thk\.?'
  unfactored: 'dead|live|snow|unfactored|self[- ]weight'
  service: 'service|working'
  plate_word: 'gussets?|plates?|(?-i:PL)|tab|fin|lug|bracket'

  # ---- What a calc says of a hanger's plate
  one_bolt_line: '(?:one|a single|single|1) (?:bolt )?(?:line|column) of|single (?:bolt )?line|one bolt line|rows? x 1 col\w*'
  whitmore_width: '(?:whitmore|spread)(?:\W+(?:section|width|at|the|flange|weld|interface|is|of|to|reaches|\([^()]*\)|(?-i:[bLlW]\w{0,2})))*\W*$'
  at_the_weld: 'at the (?:\w+[ ])?(?:flange|weld|interface|beam|girder)|reach\w*'
  flat_bar: 'flat bar|bar width = weld|piece of \S+ [x×] \S+ bar|(?:bar|strap) (?:is |itself )?welded (?:directly |across )|same width as|no wider than'
  wholly_engaged: >-
    (?:whole|entire|full)(?: of the| length of the)? (?:weld|interface|edge)(?: length)? (?:is |works |being )?(?:engaged|evenly|effective|loaded|uniform\w*)
    |(?:engages|covers|reaches|takes in) the (?:whole|entire|full)|fully engaged

  # ---- What a calc says of its parts and forces
  gusset: 'gussets?'
  uniform_force: 'uniform force|(?-i:UFM)'
  clips: 'clips?|(?:web|framing|connection|header) angles?|double[- ]angles?(?! (?:brace|strut|diagonal|kicker|hanger))|three sides'
  pair_of_members: >-
    pair of (?:\S+[ ]){0,6}(?:bars|straps|plates|angles|channels)|(?:two|twin|(?<![/.\d])2(?![-/.\d"]| in\b)|\(2\)) (?:\S+[ ]){0,5}(?:bars|straps|side plates|angles|channels)|double[- ]angle|back[- ]to[- ]back
    |(?:one|\(1\)) (?:\w+[ ])?(?:on |to )?(?:each|either) (?:face|side|flange)|(?:each|both) (?:faces?|sides?) of the (?:gusset|node)
  short_leg_welded: 'short legs? (?:\w+[ ]){0,2}(?:welded|connected|attached|against|on the gusset)|(?-i:SLBB)|long legs? (?:\w+[ ]){0,2}(?:bolted|outstanding)'
  long_leg_welded: 'long legs? (?:\w+[ ]){0,2}(?:welded|connected|attached|against|on the gusset)|(?-i:LLBB)|short legs? (?:\w+[ ]){0,2}(?:bolted|outstanding)'
  on_face: >-
    (?:to|on|onto|at|under|from|into|side|face|part|orientation|of)[-: ]+(?:the |a |its )?(?:underside of (?:the )?|middle of (?:the )?)?(?:(?:W[\dx×]+|column|col\.?|girder|supporting|support|top|bottom|lower|upper|one)(?:'s)?[- ]){0,3}(?:web|flange|flg)(?! (?:line|local|yield|cripp|thick|plate|bend|force))
    |(?:column|col\.?|girder|support) (?:web|flange)(?= $|[.,:]|[ ]{2})
  check_of_a_face: '(?:web|flange) (?:local )?(?:yield|crippl|bend|thick|buckl|shear|line|plate|force|width)\w*|web / flange|(?:line with|plane of|in line with) (?:the )?(?:\w+[ ])?web'
  the_same_part: 'same (?:\S+[ ])?(?:gusset|plate|beam|column|brace)'
  from_another_sheet: 'from (?:sheet|page|p\.|section|above|step)'
  same_as: '(?:same|as|see)[^.]{0,40}?(?:(?:{marked_word}) )?{mark}'
  along_the_member: '(?:in line with|parallel (?:to|with)|(?:in )?the plane of|aligned with|over|centered on|on) (?:the |its )?(?:\w+[ ])?web(?: line)?(?! (?:local|of))|along the (?:beam|girder|column|member|axis)|longitudinal (?:plate|to)'
  across_the_member: '(?:perpendicular|transverse|square|normal) to (?:the |its )?(?:(?:\w+[ ])?web|(?:beam|girder)(?: axis|(?= [.,;]|$)))|across the (?:\w+[ ]){0,2}flange|transverse plate'
  through_the_flange: 'web (?:local )?(?:yield\w*|crippling)|local (?:web )?yield\w*|flange (?:local )?bending|(?-i:WLY|WLC|J10)'
  exception: 'where noted|if noted|when noted|as noted'
  tension: 'tension|tensile|uplift|\(T\)'
  compression: 'compression|down(?:ward)?|compressive|comp\.|\(C\)'
  tension_symbol: '(?-i:T[uarf]?|[PF][uar]?t)'
  compression_symbol: '(?-i:C[uarf]?|[PF][uar]?c)'
  reversible: 'revers(?:ible|es?|ing)|± \d|tension (?:or|and) (?:in )?compression'
  both_ways: 'tension (?:or|and|/) compression|compression (?:or|and|/) tension|T / C|reversible|reversing|either (?:way|direction|sense)'
  sign_note: '(?:tension|compression) (?:is )?(?:\+|positive|negative|= [-+])|[-+](?:ve)? (?:=|is|for)? (?:tension|compression)'
  no_increase: '(?:no|without|neglect\w*|ignor\w*|omit\w*) (?:the |any )?(?:\w+[ ])?(?:direction\w*|increase)|no credit [^.]{0,30}direction\w*|direction\w*[^.]{0,40}(?:not |neglected|ignored|omitted|no$|off$)'
  elastic_method: 'elastic(?:ally)?(?! (?:modulus|section|buckl))|(?:treated |weld )as a line'
  plastic_method: 'plastic (?:distribution|method|stress)|4 [·*×]? M\w{0,2} / \(?[Ll]\w{0,2} \^ 2'
  elastic_signs: '{elastic_method}|6 [·*×(]? M|(?-i:S_?w)|section modulus'
  directional_signs: 'sin|direction\w*|(?-i:k_?ds)|J2-5'
  the_factor: '(?<![\d.])1\.250?(?![\d]| (?:in|"))|ductility|25 (?:%|percent)'
  developing: 'develop\w*|5/8 \)? t|0?\.625 [·*×x]? t'

  # ---- The endings of symbols that name a part, as in tp and Fyc
  plate_suffix: '(?-i:p|pl|PL|plate|s|tab|fp)'
  gusset_suffix: '(?-i:g|gp|gus+|gusset)'
  end_plate_suffix: '(?-i:ep)'
  base_plate_suffix: '(?-i:bp)'
  bar_suffix: '(?-i:bar|strap|st)'
  angle_suffix: '(?-i:L|a|ang|angle)'
  beam_suffix: '(?-i:b|bm|beam)'
  column_suffix: '(?-i:c|col)'
  brace_suffix: '(?-i:br|brace)'
  hss_suffix: '(?-i:h|hss|HSS|des)'
  shapes_suffix: '(?-i:W)'

# The words for each part. An earlier one wins where two overlap.
parts:
  end_plate: '\bend[- ]?(?:plates?|PL)\b'
  base_plate: '\b(?:base|cap|embed(?:ded)?|bearing)[- ]?(?:plates?|PL)\b|\bembed\b'
  other: '\b(?:bolts?|stiffeners?|doublers?|(?:cover|filler|reinforcing) plates?|fillers?|shims?|anchors?|electrodes?|rods?|washers?|weld metal)\b'
  gusset: '\bguss?(?:et|\.)?(?: (?:plate|PL))?s?\b|\b(?:node|knife) (?:plate|PL)\b'
  plate: '\b(?:(?:flange|shear|fin|side|hanger|bracket|moment|lap|brace)[- ])?(?:plates?|(?-i:PL|Pl)(?![A-Za-z]))|\b(?:tabs?|fin|lug|bracket|plt)\b'
  bar: '\b(?:flat )?bars?\b|\bstraps?\b|\bflats?\b|(?-i:\bFB(?![A-Za-z]))'
  shapes: '\b(?:W[- ]?(?:shapes?|sections?|members)|wide[- ]flanges?(?: shapes| sections)?|rolled (?:shapes|sections)|(?-i:WF)|(?<![\w-][ ])shapes)\b'
  girder: '\bgirders?\b|\bsupporting beam\b'
  column: '(?:\b|(?<=\d-[BC]))(?:(?:HSS|tube|pipe) )?col(?:umns?\b|\b\.?)'
  beam: '(?<![a-z])beams?\b|\bbm\b(?-i:(?<!BM))|\bBM\.|\brafters?\b'
  chord: '\bchords?\b'
  brace: '\b(?:HSS )?(?:braces?|diagonals?|struts?|kickers?|ties?)\b'
  post: '\b(?:posts?|stubs?|stanchions?)\b'
  angle: '(?<!load[ ])(?<!brace[ ])\b(?:clip )?angles?\b(?! (?:from|to the (?:weld|hor|ver)|of|between|:?= [\d.]+ (?:°|deg)))|\bclips?\b'
  channel: '\bchannels?\b'
  hss: '\bHSS\b(?![ ]?\d)|\btub(?:es?|ing)\b|\bpipes?\b|\bhollow\b'
  support: '\bsupport(?:ing)?(?: member)?\b(?! beam)'

# Which of them may be the element and which the support, the likeliest first.
roles:
  - {types: [corner_gusset, brace_plate], element: [gusset, plate], support: [beam, girder, column, chord, support]}
  - {types: [chevron_gusset], element: [gusset, plate], support: [beam, girder, chord, support]}
  - {types: [hanger], element: [plate, gusset, bar], support: [girder, beam, support, chord]}
  - {types: [other, null], element: [plate, gusset, bar], support: [support, girder, beam, column, chord]}
  - {types: [flange_plate], element: [plate, bar], support: [column, support, post, hss]}
  - {types: [bracket, lapped_plate], element: [plate, gusset, bar], support: [column, support, post, girder, hss, beam]}
  - {types: [single_plate], element: [plate], support: [support, column, girder, hss, post, base_plate]}
  - {types: [end_plate], element: [beam, gusset], support: [end_plate, plate]}
  - {types: [slotted_hss], element: [brace, hss], support: [gusset, plate]}
  - {types: [lapped_member], element: [angle, bar, brace, channel], support: [gusset, plate, chord]}
  - {types: [double_angle], element: [angle], support: [beam, gusset, plate]}
  - {types: [member_end], element: [post, hss, brace, column], support: [base_plate, end_plate, plate, support, girder, beam]}
