# The signs by which a printed value is known for some quantity, and a joint for some type.
# docs/scan-vocabulary.md explains them. A weight of 4 is enough to go by, and a negative one counts against.
format: 1

cues:
  # ---- Types. These look at a joint's titles and text.
  corner_gusset:
    - {weight: 5, words: 'corner (?:brac\w+ )?gussets?|corner brac\w+|beam[-/ ]+column[-/ ]+brace|brac\w+[- ]to[- ]beam[-/ ]column|(?:beam|col\w*) [-/] (?:beam|col\w*) (?:corner|joint|gusset)'}
    - {weight: 3, words: '{uniform_force}'}
    - {weight: 1.5, words: '(?-i:eb) [:=]|(?-i:ec) [:=]'}
    - {weight: 2.5, words: 'corner', unless: 'snip|clip|radius'}
    - {weight: 1, words: 'gusset[- ]+to[- ]+column'}
    - {weight: 2.5, words: '(?-i:Hu?c) [:=]'}
  chevron_gusset:
    - {weight: 7, words: 'chevron|inverted[- ]V|V[- ]brac\w+'}
    - {weight: 3.5, words: '(?:two|both) braces|braces \(?left|(?:left|right) brace'}
  brace_plate:
    - {weight: 5, words: 'brace plate'}
    - {weight: 1.5, words: 'knee brace|kicker|single brace|one brace|lone brace'}
  hanger:
    - {weight: 5, words: 'hangers?', unless: 'lap(?:ped|s)'}
    - {weight: 3.5, words: 'hangs?|hung|hanging|suspended|drops? from'}
    - {weight: 1.5, words: 'plumb|monorail|lug'}
    - {weight: 1.5, words: '(?:under|underside of|below) (?:the )?(?:bottom|lower) flange'}
  bracket:
    - {weight: 5, words: 'brackets?|outriggers?|corbels?', unless: 'lap(?:ped|s)?'}
    - {weight: 3, words: 'stands? out|cantilever(?:ed)? plate|haunch'}
  single_plate:
    - {weight: 5, words: 'shear tabs?|single[- ]?plate|fin plate|shear (?:plate|PL)|(?-i:TAB|Tab)'}
    - {weight: 3.5, words: '(?:conventional|extended) (?:configuration|tab)'}
  end_plate:
    - {weight: 4.5, words: 'end[- ]?(?:plate|PL)', unless: 'bolted end plate'}
  other:
    - {weight: 3, words: 'collector|drag (?:plate|strut)'}
  slotted_hss:
    - {weight: 5, words: 'slotted|knife plate', unless: 'holes?|(?-i:SSL|LSL)'}
    - {weight: 2, words: 'slots?'}
  lapped_member:
    - {weight: 4, words: 'heel (?:and|&|/) toe|toe (?:and|&|/) heel|(?:bar|angle|strap|channel)s? (?:\w+[ ])?lap(?:ped|s)?|lapped (?:flat )?(?:bar|angle|strap|member|channel|hanger|brace|tie)s?'}
    - {weight: 3.5, words: '(?:along|down|on) (?:both|each|its two|the two) (?:long )?edges?|both edges|ea\.? edge|longitudinal (?:fillet|weld|shear)s?'}
    - {weight: 2, words: 'shear lag|D3\.1'}
    - {weight: 1.5, words: '(?:angle|bar|strap) (?:brace|diagonal|strut|kicker|tie)'}
  double_angle:
    - {weight: 5, words: '{clips}', unless: 'three sides'}
  lapped_plate:
    - {weight: 5.5, words: 'lap(?:ped)? (?:bracket |splice |side )?(?:plate|PL|bracket)|side plates?|(?:plate|bracket|PL)s? (?:is |are )?lap(?:ped|s)|bracket,? lapped'}
    - {weight: 2, words: 'lap(?:ped|s)? (?:on|onto|over) (?:the )?(?:column |col\.? )?flange|polar moment'}
  flange_plate:
    - {weight: 6, words: 'flange[- ](?:plates?|plated|PL)|moment plates?|transverse plate'}
  member_end:
    - {weight: 4, words: 'base[- ]?(?:plate|PL)|(?:post|column) base|cap plate'}
    - {weight: 3, words: '{all_round}'}
    - {weight: 1.5, words: 'posts?|stubs?|stanchions?', unless: 'under a post'}

  # ---- The weld, and its results
  weld size:
    - {weight: 5, after: '(?:(?:double|two|single)[- ](?:sided )?|E\d\d(?:XX)? |shop |field |leg |size |DBL |continuous )*{weld}(?! (?:line|length|long))', form: [prose, thin, stated]}
    - {weight: 3, label: '(?:use[sd]?|using|provided?|try|adopt|specify)(?: an?| two| double)? $', near: '{weld}|J2\.4|sixteenths|1\.392', unless: '{bolt}|{plate_word}|long'}
    - {weight: 5, label: '(?:{weld}|leg) (?:leg |weld )?(?:size|leg)s?|size of (?:the |each )?{weld}|(?:provided|actual|selected|specified) (?:{weld}|leg|size)|(?:leg|size|sixteenths|fillet) (?:provided|used|furnished)'}
    - {weight: 4.5, label: '^(?:{weld}|leg)(?: weld)?(?: (?-i:W\d|[wDas]))?(?:,? {both_sides})?(?:,? (?:provided|used|prov\.?|each side))?(?: [\[(][^\])]*[\])])? $', form: [stated, table, thin]}
    - {weight: 4.5, label: '^fillets?', symbol: 'w|D'}
    - {weight: 4, label: '^size', near: '{weld}', form: [stated, table]}
    - {weight: 4, words: '{weld} (?:leg )?size|leg(?: size)?,? in sixteenths|(?:fillet|weld) leg|size of {weld}', form: [stated, worked]}
    - {weight: 4, label: '{weld}', form: [thin]}
    - {weight: -5, label: '(?:{plate_word}|bar) $', form: [thin], unless: '{weld}\W+(?:\w+\W+){0,3}{plate_word}'}
    - {weight: 4, label: '{call_for}(?: an?)?$', after: '(?:on )?(?:{both_sides}|{all_round})'}
    - {weight: 3.5, label: '{call_for}$', form: [thin], near: '{weld}'}
    - {weight: 4.5, label: '(?:adopted|chosen|final|design) (?:leg|size|{weld})|(?-i:D|w) (?:used|prov\w*)'}
    - {weight: 2, label: '{weld}[^,]{0,12}$', form: [prose, stated, table]}
    - {weight: 3.5, symbol: '(?:[wDW]|[Dw]?leg|[ast]w|tweld|sweld)(?:p|prov\w*|act\w*|used?|sel\w*|w|weld|\d)?', unless: 'web|dead|width|depth|diam\w*|{bolt}', near: '{weld}|sixteenths'}
    - {weight: 2.5, symbol: 'w|D|[wD](?:prov\w*|act\w*|w|weld)', unless: 'web|dead|width|depth|diam\w*|{bolt}'}
    - {weight: 3, form: [compared], label: '[<≤]', words: '{required}|(?-i:D)\w*', near: '{weld}|sixteenths'}
    - {weight: -6, label: '{required}|{limit}', unless: 'use|provided?|prov\.?'}
    - {weight: -6, symbol: '[Dw](?:req|min|max|eff).*|t[wf].*'}
    - {weight: -3, after: '{weld} (?:is|are|would|will) (?:{required}|the {limit})'}
    - {weight: -5, label: 'length|long|throat|return|gap|spacing|lines|number|no\.|vertical|horizontal|centroid|distance|{ratio}|faces$|sides$', unless: '{both_sides}|leg|size'}
    - {weight: -3, formula: '5/8|0\.625|1\.392|0\.928'}
  required size:
    - {weight: 5, symbol: '(?:D|w|leg|[as]w?)(?:w|weld)?\(?(?:[Rr]eq|need|rqd|calc|dem).*|Dr'}
    - {weight: 5, words: '{required} (?:fillet |weld )*(?:size|leg|sixteenths|16ths|(?-i:D|w))|(?:size|leg|fillet|weld|sixteenths|16ths|(?-i:D|w)),? {required}|{required} (?:fillet|weld)(?! (?:length|strength|force|throat|load))', form: [stated, worked, table], unless: 'strength(?! \|)|length'}
    - {weight: 4.5, symbol: 'D(?:min|u|a|w|\d)?|w(?:min)?', formula: '/.*(?:1\.392|\.928|φ C|C C1|22\.27|14\.85)'}
    - {weight: 4.5, form: [worked], formula: '/ [(\[]?[^=]*(?:1\.392|\.928|[×·*] C [×·*])', near: 'sixteenths|16ths', unless: '{limit}|{thickness}'}
    - {weight: 4, symbol: 'D(?:min)?', formula: '/', near: '{weld}|sixteenths', unless: '{limit}'}
    - {weight: -6, words: 'J2\.4|max(?:imum)?\.? (?:fillet|weld|size|leg)|develops?|useful|ductile'}
    - {weight: -5, formula: '^\(? (?:5/8|0\.625)|Ceil|F_?[uy]\w* [·*]? t'}
  weld ratio:
    - {weight: 6, words: '{weld}.*(?:{ratio})|(?:{ratio}).*{weld}', unless: '{base_metal}|{plate_word} (?:interaction|shear)|limit'}
    - {weight: 4, label: '{ratio}', caption: '{weld}', unless: '{base_metal}|limit'}
    - {weight: 4.5, form: [compared], label: '{ratio}', near: '{weld} (?:strength|size)|{weld_constant}|sixteenths', unless: '{limit}'}
    - {weight: 4, symbol: '(?:UC|DCR|UR|IR|SR|U|[Rr]atio|[Uu]til|η)(?:w|weld)'}
    - {weight: 4, formula: '^[^\W\d][\w,.]* / \(?(?:φ )?(?:[Rr]n?w\w*|D\w*|w\w*)\)?(?: =|$)'}
    - {weight: -4, caption: '{base_metal}|{plate_word} (?:at|along|section)', unless: '{weld}'}
  weld strength:
    - {weight: 5, formula: '(?<![/\d.])(?:1\.392|0?\.928)|F_?\.?EXX|(?<!/)qw', form: [worked], unless: '{required}'}
    - {weight: 5, words: '{weld}.*(?:strength|capacity|available)|(?:strength|capacity|available).*{weld}', unless: '{base_metal}|{required}', form: [stated, worked, table]}
    - {weight: 4, symbol: 'φ?[RrV](?:n|c|a|all\w*)?(?:w|weld)(?:/Ω\w?)?'}
    - {weight: 4, symbol: 'φ[Rr]n|[Rr]n/Ω', caption: '{weld}'}
    - {weight: -4, caption: '{base_metal}|{plate_word} (?:at|along|section)', unless: '{weld}'}
    - {weight: -5, formula: 'F_?[uy]'}
    - {weight: -3, words: 'nominal|per sixteenth|per 1/16'}
  weld length:
    - {weight: 6, label: '{weld}(?: line)? (?:length|len\.?|(?-i:L))|length of (?:each |the |one )?(?:{weld}|interface|edge)|(?:interface|edge|connected|connection) length|welded edge|length,? (?:each|per|on|at|along) '}
    - {weight: 5, words: '{weld} length|length of (?:each |the |one )?{weld}|edge along|length along|(?:width|length) at the', form: [stated, worked]}
    - {weight: 5, symbol: '[Ll](?:w|weld)\w{0,2}'}
    - {weight: 5, after: 'long|each|ea\.?|lg\.?', label: '{weld}[^,]*$|^$|toe|x$', form: [prose, wide]}
    - {weight: 3, after: 'long|deep|lg\.?|of {weld}|{weld}', form: [prose], unless: '{bolt}'}
    - {weight: 4.5, label: '{weld}|use|provide', form: [wide, long], unless: '{plate_word}'}
    - {weight: 4.5, label: '{weld}.{0,14} x$'}
    - {weight: 4, words: 'fillets?', form: [wide], unless: '{plate_word}|bars?|{bolt}'}
    - {weight: 3.5, after: 'deep|long', words: '{plate_word}', form: [wide, long]}
    - {weight: 4, label: 'lap(?:s|ped)?', joints: [end_loaded]}
    - {weight: 10, after: 'vertical', joints: [in_plane], form: [stated, table, prose], unless: 'from|centroid|{load}'}
    - {weight: 5, label: 'vertical (?:line|weld|leg|length)', unless: 'from|centroid'}
    - {weight: 3, symbol: '[Ll](?:g|p|pl|b|c|e|gb|gc|h|v|a|L|\d)?|[hd](?:p|pl|g)|H', unless: '{bolt}|unbraced|span|buckling|edge dist\w*|end dist\w*'}
    - {weight: 3, label: '(?:{plate_word}|angles?) (?:length|depth|height)|^(?:length|depth|height)', form: [stated, table], unless: 'unbraced|{bolt}'}
    - {weight: 3.5, symbol: '[bwB](?:p|pl|fp|bar)?', joints: [flange_plate, hanger], unless: '{weld} size|leg'}
    - {weight: 3, label: '{plate_word}.* width|^width', joints: [flange_plate, hanger], form: [stated, table]}
    - {weight: 2, form: [wide, long], words: '{plate_word}|bar', joints: [plate_edge, in_plane]}
    - {weight: 2.5, form: [long], words: '{plate_word}', joints: [single_plate, end_plate, bracket]}
    - {weight: 3, label: '{plate_word}.* (?:depth|height)$', form: [stated], joints: [single_plate, end_plate, bracket, in_plane]}
    - {weight: 2.5, form: [wide], words: '{plate_word}', joints: [flange_plate]}
    - {weight: 4, label: '{weld}.* for$|(?:runs?|extends?)$', form: [prose]}
    - {weight: 4.5, label: '(?:over|along|for) (?:a|its|the) (?:\w+[ ])?length of$', near: '{weld}', form: [prose]}
    - {weight: 3, label: '(?:^|[ ]{2})(?:length|lap)$', form: [stated, table]}
    - {weight: -5, words: 'returns?', unless: 'returns? \w{1,3}$'}
    - {weight: -5, label: 'returns?'}
    - {weight: -5, label: 'total|top (?:and|&) bott\w*\.? {weld}|(?-i:k[lL])$'}
    - {weight: 10, label: 'effective length(?: is| of)?', joints: [end_plate]}
    - {weight: 9, symbol: '[Ll]e(?:ff)?', joints: [end_plate]}
    - {weight: -5, words: 'total|in all|whitmore|horizontal (?:lines?|legs?|welds?)|unbraced|min(?:imum|\.)?|max(?:imum|\.)?|{required}|over leg|effective|centroid'}
    - {weight: -5, label: 'center|middle|CL|{weld} to (?:the )?{load}'}
    - {weight: -3, caption: '^(?:beam|column|girder|brace)$'}
  ductility factor:
    - {weight: 5, words: 'duct(?:ility|\.)?|richard|redistribution|non-?uniform\w*'}
  weld lines:
    - {weight: 5, label: '(?:no\.?|number|#|qty\.?) (?:of )?(?:{weld} )?(?:{weld}|sides|faces)(?: lines)?|^(?:{weld} )?(?:sides|lines|faces)(?: welded)?$|{weld} (?:lines|sides)', form: [stated, table], unless: '{bolt}'}
    - {weight: 4.5, symbol: '[nN](?:w|weld|welds|s|sides)'}
  FEXX:
    - {weight: 5, symbol: 'F(?:EXX|exx|Exx|E)'}
    - {weight: 4.5, words: 'electrode|filler|weld metal'}
  line shear:
    - {weight: 4, symbol: '[frq](?:u|a)?(?:v|V|s|par)[a-z]?'}
    - {weight: 4, words: 'shear|along|parallel|longitudinal', symbol: '[frqv]\w{0,4}', unless: '{strength}'}
  line axial:
    - {weight: 4, symbol: '[fq]u?(?:a|n|t|N|perp)|r(?:ua|ut|t)'}
    - {weight: 4.5, words: 'axial|normal|tension', symbol: '[frqn]\w{0,4}', unless: '{strength}|bending|moment'}
  line bending:
    - {weight: 4, symbol: '[frq]u?(?:b|m|M)'}
    - {weight: 4.5, words: 'bending|moment|flexure', symbol: '[frqm]\w{0,4}', unless: '{strength}'}

  # ---- Forces. `on_beam` and `on_column` are a gusset's edges; `h_and_v` means that its calc resolves them so.
  shear:
    - {weight: 4, symbol: 'V[uarf]?(?:w|weld|max|[xy]|\d|s|p|g|e)?'}
    - {weight: -5, symbol: 'V[uarf]?', joints: [h_and_v_on_beam], unless: 'shear|along|parallel'}
    - {weight: 5, symbol: 'H[uarf]?(?:b|gb|B)?\d?', joints: [on_beam]}
    - {weight: 5, symbol: 'V[uarf]?(?:c|gc|C)\d?', joints: [on_column]}
    - {weight: 4.5, symbol: 'R[uarf]?(?:v|y|\d)?', joints: [single_plate, double_angle, end_plate, bracket, lapped_plate]}
    - {weight: 3.5, symbol: 'P[uarf]?(?:v|y|\d)?', joints: [bracket, lapped_plate], unless: 'axial|horizontal|tension'}
    - {weight: 4.5, words: 'shear|along|parallel|longitudinal', unless: '{strength}|{bolt}|(?:single|double) shear|shear (?:tab|plate)'}
    - {weight: 4, words: 'reactions?|vertical(?:ly)?|gravity|downwards?', joints: [single_plate, double_angle, end_plate, bracket, lapped_plate]}
    - {weight: 3, label: '^(?:{required})$', words: '{weld}', joints: [single_plate, double_angle, end_plate, bracket, lapped_plate]}
    - {weight: 4, words: 'horizontal', joints: [on_beam]}
    - {weight: 4, words: 'vertical', joints: [on_column]}
    - {weight: 3, words: 'lateral|horizontal', joints: [member_end]}
    - {weight: 4, symbol: 'H[uarf]?', joints: [member_end]}
    - {weight: 2, form: [compared], label: '[>≥]', joints: [single_plate, double_angle, end_plate, bracket, lapped_plate]}
    - {weight: 2, label: '{load}|carr(?:y|ies)', joints: [single_plate, double_angle, end_plate, bracket, lapped_plate, other]}
    - &strength {weight: -8, label: '{strength}', unless: '{required}'}
    - &symbol_of_strength {weight: -8, symbol: 'φ.*|.*/Ω\w?|[RVPTMN]n\w{0,3}'}
    - &sum_of_strength {weight: -8, formula: 'F_?[yu]|ksi|MPa|F_?\.?EXX|Ω|φ'}
    - &set_over_a_demand {weight: -6, after: '[>≥]'}
    - &factored_sum {weight: -5, formula: '^\(?(?:0\.6|0\.75|0\.9)0?\)? [·*×x(] \(? \d(?![^=]*[-+]).*[\d)] [·*×x(] \(? \d'}
    - &dimension {weight: -6, label: '(?:area|length|width|depth|size|legs?|centroid|point|eccentricity|spacing|lag|factor|ratio|coefficient|planes?|(?:vertical|horizontal) (?:welds?|lines?))[^|]{0,20}$', form: [stated, table, worked], unless: '{load}(?! point)'}
    - &unfactored {weight: -4, words: '{unfactored}'}
    - &unfactored_symbol {weight: -5, symbol: '[A-Z]?(?:D|L|DL|LL|S|dead|live)'}
    - &per_bolt {weight: -4, label: '{bolt}'}
    - &resultant {weight: -5, formula: '^(?:√|sqrt)|\^ \(?(?:0\.5|1/2)'}
    - &named_resultant {weight: -3, words: 'resultant|equiv\w*|design force'}
    - {weight: -4, words: 'normal|perpendicular|axial'}
    - {weight: -3, words: 'reaction|gravity', joints: [gusset]}
  axial:
    - {weight: 4, symbol: '(?:[NT][uarf]?|A[ua])(?:w|weld|max|[xy]|\d|t|c|g)?'}
    - {weight: 5, symbol: 'V[uarf]?(?:b|gb|B)\d?', joints: [on_beam]}
    - {weight: 4.5, symbol: 'V[uarf]?\d?', joints: [h_and_v_on_beam]}
    - {weight: 5, symbol: 'H[uarf]?(?:c|gc|C)?\d?', joints: [on_column]}
    - {weight: 4.5, symbol: '(?:P|F|C)[uarf]?(?:t|c|f|b|br|brace|max|h|\d)?|Ff[ua]?', joints: [end_loaded, hanger, flange_plate, member_end]}
    - {weight: 3, symbol: '[PH][uarf]?[xh]?', joints: [single_plate, double_angle, end_plate, other]}
    - {weight: 3, symbol: 'H[uarf]?', joints: [bracket, lapped_plate]}
    - {weight: 4.5, words: 'normal|perpendicular|across|transverse|axial', unless: '{strength}'}
    - {weight: 4, words: '{tension}|{compression}', unless: '{strength}'}
    - {weight: -8, symbol: 'F[uy]\w*', form: [operand]}
    - {weight: -4, words: 'down(?:wards?)?', joints: [single_plate, double_angle, end_plate, bracket, lapped_plate]}
    - {weight: 4, symbol: 'Puf|Ff\w?|[PT]f', joints: [flange_plate]}
    - {weight: 4, words: '(?:brace|hanger|member|flange|diagonal|strut|rod|design|kicker|tie|governing) (?:{load})|in the (?:diagonal|brace|hanger)', joints: [end_loaded, hanger, flange_plate]}
    - {weight: 3, label: '^(?:{required})$', words: '{weld}', joints: [end_loaded, hanger, flange_plate]}
    - {weight: 4, words: 'vertical', joints: [on_beam]}
    - {weight: 4, words: 'horizontal', joints: [on_column, single_plate, double_angle, bracket, lapped_plate]}
    - {weight: 2, form: [compared], label: '[>≥]', joints: [end_loaded, hanger, flange_plate]}
    - {weight: 2, label: '{load}|carr(?:y|ies)', joints: [end_loaded, hanger, flange_plate, other]}
    - {weight: -6, near: 'braces?|diagonals?', unless: 'normal|perpendicular|vertical|unbalanced|edge|interface', symbol: '(?:P|T|C)\w*', joints: [gusset]}
    - {weight: -5, words: 'braces?|diagonals?|column axial|beam axial|transfer', unless: 'normal|perpendicular|vertical|unbalanced', joints: [gusset]}
    - {weight: -4, words: 'shear|parallel', joints: [plate_edge, in_plane, member_end], unless: 'normal|axial'}
    - *strength
    - *symbol_of_strength
    - *sum_of_strength
    - *set_over_a_demand
    - *factored_sum
    - *dimension
    - *unfactored
    - *unfactored_symbol
    - *per_bolt
    - *resultant
    - *named_resultant
  moment:
    - {weight: 4.5, symbol: 'M[uarf]?(?:w|weld|max|[xz]|\d|g|e)?'}
    - {weight: 5, symbol: 'M[uarf]?(?:b|gb)\d?', joints: [on_beam]}
    - {weight: 5, symbol: 'M[uarf]?(?:c|gc)\d?', joints: [on_column]}
    - {weight: 4, words: 'moment|couple', unless: '{strength}|plastic|inertia'}
    - {weight: -6, joints: [flange_plate]}
    - {weight: -5, symbol: 'M[uarf]?c', joints: [on_beam]}
    - {weight: -5, symbol: 'M[uarf]?b', joints: [on_column]}
    - *strength
    - *symbol_of_strength
    - *sum_of_strength
    - *set_over_a_demand
    - *factored_sum
    - *dimension
    - *unfactored
    - {weight: -8, formula: '^1(?:\.0)? \+'}
  eccentricity:
    - {weight: 4.5, words: 'eccentricity|ecc\.?|(?:lever |moment )?arm|offset of the load'}
    - {weight: 4, symbol: 'e[xw]?|ecc|al'}
    - {weight: 3.5, words: 'from the (?:column )?face|from (?:the )?(?:column|weld)|off the (?:column )?(?:face|flange)', joints: [bracket]}
    - {weight: 9, words: '{weld}(?: line)? to (?:the )?bolt(?:s| line)', joints: [single_plate]}
    - {weight: -5, near: '{bolt}', joints: [single_plate]}
    - {weight: -3, joints: [single_plate, end_plate, hanger, flange_plate, gusset]}
    - {weight: -4, words: 'edge|end dist\w*'}
  horizontal force:
    - {weight: 4, symbol: 'H[uarf]?(?:b|c|gb|gc)?'}

  # ---- Parts
  thickness:
    - {weight: 4.5, label: '(?:{thickness})(?:\W+\w+){0,4}\W*$', unless: 'web|flange|wall'}
    - {weight: 4, words: '\| .*{thickness}', unless: 'web|flange|wall', form: [stated, worked]}
    - {weight: -5, after: '(?:x|×|of|times) '}
    - {weight: -5, formula: '(?:5/8|0\.625)\)? [·*×x(t]'}
    - {weight: 4.5, after: '{thickness}'}
    - {weight: 4, symbol: 't(?:p|pl|PL|plate|g|gp|gus+|gusset|s|tab|ep|bp|fp|bar|b|st|strap|h|br|k|\d)?'}
    - {weight: 4, after: '(?:(?:A\d+\S*|Gr\.? \d+|ASTM|end|shear|single|base|node|steel|flat|tapered) )*(?:{plate_word}|bars?)', form: [prose]}
    - {weight: 4.5, form: [thin], words: '{plate_word}|bars?|straps?|(?-i:FB)', unless: '{weld} $'}
    - {weight: 3.5, label: '^(?:\w+[ ])?(?:{plate_word}|bar)(?: PL| plate)?(?: [\[(][^\])]*[\])])?$|(?-i:PL)$'}
    - {weight: 3, label: '(?:^|[ ])(?-i:PL)$', form: [stated, table, prose]}
    - {weight: 2.5, label: '{plate_word} (?:is|are|of)$', form: [prose]}
    - {weight: -7, label: '{required}|{limit}|raised from|increase', unless: 'for the \| (?:{plate_word})'}
    - {weight: -7, symbol: 't.*(?:min|req|max|np).*|t[wf].?|tdes'}
    - {weight: -4, after: '{weld}'}
    - {weight: -4, formula: '[/√] (?!(?:2|4|8|16)\b)'}
  t_min:
    - {weight: 4, symbol: 't.*(?:min|req).*'}
    - {weight: 4, label: '(?:{required}|min(?:imum|\.)?|least) (?:\w+ ){0,2}{thickness}|{thickness},? {required}'}
  Fy:
    - {weight: 4, symbol: '[Ff]y\w{0,6}'}
    - {weight: 4, label: 'yield (?:stress|strength|point)|(?-i:Fy) $'}
  Fu:
    - {weight: 4, symbol: '[Ff]u(?!w)\w{0,6}'}
    - {weight: 4, label: '(?:tensile|ultimate) (?:stress|strength)|(?-i:Fu) $', unless: '{weld}|electrode|{bolt}'}
    - {weight: -5, words: 'weld metal|electrode'}
  element shape:
    - &bystander {weight: -3, words: '\(ref\.?\)|adjacent|filler|takes no part|by others|not part|for reference|web-side|carried member|beyond'}
  support shape:
    - *bystander
    - {weight: 3, label: '(?:{weld}|attached|framing|frames|connect\w*) (?:\w+[ ]){0,3}(?:to|on|into) (?:the |a |an )?(?:\w+[ ]){0,4}$', unless: 'bolted'}
    - {weight: 2, label: '(?:to|on|under|from|into|below|meets) (?:the |a |an )?(?:(?:\w+[ ])?(?:flange|web|wall|face) of (?:the |a |an )?)?(?:existing|exist\.|new)?$|^on$', unless: 'bolted'}
    - {weight: 2, after: '(?:column |girder |beam )?(?:flange|web|wall)'}
    - {weight: -4, label: 'bolted (?:\w+[ ]){0,6}$'}
    - {weight: -2.4, words: 'supported'}
    - {weight: -2, after: '(?:\w+[ ]){0,4}(?:frames|meets|bears|sits|ends|passes|connects|is (?:supported|carried))'}

  end distance:
    - {weight: 5, words: '(?:{weld}|edge|plate|distance) (?:center |centre |centroid |middle |CL |ctr\.? )?to (?:the )?(?:member|beam|column|girder)? end|from (?:the )?(?:nearest )?(?:(?:member|beam|column|girder) end|end of the (?:member|beam|column|girder))'}
  unbraced length:
    - {weight: 5, words: '(?:unbraced|buckling|unsupported|Thornton) length'}
    - {weight: 4, symbol: 'L(?:1|avg|b|u|ub|unb\w*)', near: 'buckling|whitmore'}
  effective length factor:
    - {weight: 5, symbol: 'K', near: 'buckling|unbraced|whitmore|slenderness'}

  # ---- Groups
  member width:
    - {weight: 5, words: 'width|wide', unless: 'whitmore|effective|flange|gusset'}
    - {weight: 4, symbol: '(?:b|W|w)(?:p|b|bar|s|st|strap|pl)?', unless: 'whitmore|{weld}'}
    - {weight: 4, form: [wide], words: 'bars?|straps?|(?-i:FB)|flats?'}
    - {weight: 2.5, form: [wide], words: '{plate_word}'}
  weld spacing:
    - {weight: 5, words: '(?:between|spacing of) (?:the )?(?:{weld}|lines)|{weld} spacing|apart', unless: '{bolt}'}
  end weld:
    - {weight: 5, label: '(?:end|transverse) {weld}(?: length)?|{weld} across'}
    - {weight: 4, symbol: '[Ll](?:wt|end)', near: '{weld}'}
  group leg:
    - {weight: 5, words: 'returns?|horizontal (?:lines?|legs?|welds?|length|segments?)|top and bottom|(?:leg|lap) (?:on|length|of the C)', unless: 'size'}
    - {weight: 5, symbol: 'k[lL]'}
    - {weight: 3, symbol: 'b', form: [stated]}
    - {weight: 3, symbol: 'b|[Ll](?:h|x|r|2)|bw', near: '{weld}'}
  leg over length:
    - {weight: 4, symbol: 'k'}
  arm over length:
    - {weight: 4, symbol: 'a'}
  group arm:
    - {weight: 4, words: 'from (?:the )?(?:vertical|long|back|main) (?:weld|line)|to (?:the )?load|load (?:distance|offset)|welded leg|connected leg'}
  group coefficient:
    - {weight: 4, symbol: 'C', near: '{weld}|Table 8-\d+', unless: '{bolt}|Table 7'}
    - {weight: 4, words: 'coefficient', near: 'Table 8-\d+|eccentric weld', unless: 'electrode|(?-i:C1)'}

  # ---- The spread of a member's force
  Whitmore width:
    - {weight: 4, near: 'whitmore|spread', unless: '{thickness}|{bolt} (?:spacing|dia)|unbraced'}
    - {weight: 4, formula: 'tan|0\.577|1\.155'}
    - {weight: 4, symbol: '[bLlW](?:w|W|wh|whit\w*)', near: 'whitmore'}
  fastener width:
    - {weight: 5, words: 'ga[u]?ge|between (?:the )?(?:bolt |outer )?(?:lines|welds)|lines? (?:\w+[ ])?apart|(?:two|2) bolt lines'}
    - {weight: 5, after: 'apart'}
    - {weight: 4, symbol: 'g'}
    - {weight: 3, label: '(?:member|hanger|strap|bar|angle|rod|connection|group|pattern) width|width of (?:the )?(?:member|strap|bar|connection|bolt|weld)'}
    - {weight: -5, words: 'whitmore (?:width|section|b)'}
  fastener length:
    - {weight: 5, words: '(?:connection|group|pattern|lap|bolt(?:ed)?(?: line)?|fastener|joint) length|length of (?:the )?(?:bolt|connection|lap|group)|first to last'}
    - {weight: 5, formula: '- 1\) [·*×x]? \(? [sp\d]'}
    - {weight: 3, symbol: '[lL](?:b|c|conn|j|lap)'}
  fastener gap:
    - {weight: 5, words: '(?:flange|weld|interface|beam|edge) to (?:the )?(?:first|1st|top|near\w*|last|inner)|(?:first|1st|top|near\w*) (?:bolt )?(?:row|bolt)s? (?:is |to|from|below)|gap|clear(?:ance)?|stand[- ]?off|set[- ]?back', unless: 'root|whitmore|end of the plate'}
    - {weight: 5, after: '(?:below|from|under|short of|clear of) the (?:\w+[ ])?(?:flange|weld|beam|girder)'}
  bolt pitch:
    - {weight: 5, words: 'pitch|(?:bolt|row) spacing|o\.?c\.?|centers', unless: '{limit}|greatest'}
    - {weight: 4, symbol: 's|p'}
    - {weight: 4, label: '(?:rows?|bolts?|\d) (?:at|@)$'}
  bolt rows:
    - {weight: 5, label: 'rows'}
    - {weight: 5, after: '(?:bolt )?rows'}
    - {weight: 4, symbol: '[nN](?:r|rows?)'}
  angle to the weld:
    - {weight: 4, words: '(?:brace|member|kicker|strut|load) angle|angle (?:to|from|between)|slope|inclined'}

  # ---- A corner gusset's frame
  eb: [{weight: 4, symbol: 'eb'}]
  ec: [{weight: 4, symbol: 'ec'}]
  alpha:
    - {weight: 4, symbol: 'α\w{0,6}|ᾱ'}
    - {weight: 4, label: 'centroid of (?:the )?beam edge'}
  beta:
    - {weight: 4, symbol: 'β\w{0,6}'}
    - {weight: 4, label: 'centroid of (?:the )?column edge'}
  brace angle:
    - {weight: 4, symbol: 'θ\w{0,2}|γ'}
    - {weight: 4, words: 'brace angle|angle from|from (?:the )?(?:horizontal|vertical)'}
  brace force:
    - {weight: 4, symbol: '[PT][uarf]?(?:b|br|brace)?'}
    - {weight: 4, words: 'brace (?:axial )?(?:{load}|tension)|in the (?:diagonal|brace)'}
    - *strength
