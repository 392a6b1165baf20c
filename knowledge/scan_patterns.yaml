# The wording that `weld-reviewer scan` looks for. docs/scan-vocabulary.md explains each key.
#
# A pattern is a regular expression, matched without regard to case against a page that has one sentence or
# equation to a line, with subscripts run on (tmin) and fractions inline (6.19D/Fu). A space in it stands
# for any number of spaces, or none; {name} stands for one of the terms. Every `example` is run as a test.
format: 1

terms:
  number: '(?:\d{1,3}(?:,\d{3})+(?:\.\d+)?|\d+(?:\.\d+)?|\.\d+)'
  times: '(?:[×·*]|x(?![a-z]{2}[ ])|times\b)'
  by: '\)? {times}? [(\[]?'  # between two things that are multiplied
  factor: '(?<![\d.])1\.(?:25|4)0{0,3}(?!\d|\.\d)'
  current_factor: '(?<![\d.])1\.250{0,3}(?!\d|\.\d)'
  weld: 'weld|fillet|sixteenths|1\.392|0\.928|F_?EXX'
  weld_or_edge: '{weld}|gusset|interface|edge (?:force|stress)|{f_average}|f_?peak'
  f_average: '(?<![a-z])f[_,.]? (?:[rwua][_,.]? )?\(?(?:avg|ave|av|average|mean)(?![a-z])'
  average: '(?:{f_average}|(?<![a-z])[rqστ][a-z]?[_,.]?(?:avg|ave)\b|(?:the )?(?:average|mean)\b)'
  peak: >-
    (?:(?<![a-z])(?:f[_,.]? (?:peak|max|res\w*)|f[_,.]?[rw][_,.]?\w{0,4}|(?-i:R[_,.]?(?:u|a|w|uw|ub|uc|res|max)?))(?![a-z])
    |(?:the )?(?:peak|resultant)\b|√|sqrt)
  strength: '(?:φ [_.]?w? {times}? )?[RrF]_? n[-_,.]?\w{0,5}'
  name: >-
    (?:(?:ductility|redistribution|richard(?:''?s)?|(?:stress )?non-?uniform(?:ity| stress| load)?
    |weld (?:stress |force )?(?:distribution|uniformity))
    (?:\(\w+\) )?(?:factor|multiplier|coefficient|increase|allowance)|factor for (?:weld )?(?:ductility|redistribution))
  the_factor: '(?:{name}|{current_factor} (?:weld )?(?:factor|multiplier|increase)|(?:factor|multiplier) (?:of )?{current_factor}|25 (?:%|percent) (?:increase|allowance)|(?:increase|allowance) of 25 (?:%|percent))'
  symbol_name: '(?<![\w.])[^\W\d][\w.]{0,11}'
  in_sentence: '[^\n;]{0,90}?'
  t_min: '(?<![a-z])t[_,.]? (?:[wfpg][_,.]?)?\(?min(?![a-z])'
  one_face: '(?<![\d.])3\.09[0-4]?(?!\d)'
  two_faces: '(?<![\d.])6\.(?:190?|18[0-9]?|1875)(?!\d)'
  weld_size_d: '(?:(?-i:D)[\w,.'']{0,7}|{number} (?:sixteenths)?)'
  one_face_twice: >-
    (?:(?<![\d.])2(?:\.0)? (?:sides|welds|faces)? (?:{times}|\)? \() \(? {one_face}
    |{one_face} {by} {weld_size_d} (?:{times}|\)? {times}? \(|\) {times}) 2(?:\.0)?(?![\d./])
    |{one_face} {by} 2(?:\.0)? (?:sides|welds|faces)? (?:{times}|\)|\(|(?=D)) {by} {weld_size_d}
    |{one_face} {times}? [(\[] {weld_size_d} \+ {weld_size_d} [)\]]
    |{one_face} {by} {weld_size_d} \)? (?:/ F_?u )?\+ {one_face}
    |{one_face} {by} {weld_size_d} \)? / (?:F_?u|{number}) (?:ksi)? [)\]]? {times} 2(?:\.0)?(?![\d.]))
  base_metal: '{t_min}|base[- ]?(?:metal|material)|shear rupture|rupture strength|(?:min\w*\.?|required) (?:\w+ ){0,2}thickness'
  matching_sum: 'F_? u|{t_min}|t_?,? req|D_?,? (?:max|eff)|thickness|(?:[/÷(]|{times}) \(? (?:58|6[025]|70)(?:\.0+)?(?![\d.])'
  metal_strength: '(?:F_?u[\w,]{0,6} {times}? (?-i:t)[\w,'']{0,6}|(?<![a-z])(?-i:t)[\w,'']{0,6} {times}? F_?u[\w,]{0,6})'
  over_the_electrode: '[(\[] (?:F_? EXX {times}? (?:C_?1 {times}? )?)?'
  equation: '(?:\bEq(?:uation|n)?s?\.? (?:\(?9[-.]\d\)? (?:,|and|or|&|/) )?\(?|\((?=9-\d\)))'
  label_end: '(?![\da-z]|[-.]\d)'
  thickness: '(?-i:t)[_.]?(?:p|pl|plate|g|gp|gusset|tab|s|st|sp|w)?(?![\w.]*\w)'
  share_of: '\)?[ ]?{times}?[ ]?\(?{thickness}'
  of_thickness: '\)?(?:ths)? (?:of|times|{times}) (?:the )?(?:[a-z-]+[ ]){0,3}?thickness'
  five_eighths: '(?:(?<![\d/.])(?<!\d[ -])5[ ]?/[ ]?8|(?<![\d.])0?\.6250?(?!\d)|62\.5 (?:%|percent)|five[- ]?eighths?)'

hits:
  # ---- The factor is declined. These come first, and a sentence that they match is no use of the factor.
  - id: declined-in-words
    kind: ductility_factor_declined
    cues: ['ductility|distribution|richard|uniform|1.25|125|25%|25percent', &weld 'weld|fillet|gusset|interface|avg|fave|peak|1.392|0.928|sixteenths']
    match: >-
      {the_factor}{in_sentence}(?:(?:\bnot|n't|\bnever) (?:(?!necessarily)\w+ly )?(?:be |been |need to be |have to be )?
      (?:used|appl|requir|need|necessary|includ|consider|warrant|taken|invoked)
      |\b(?:omitted|neglected|waived|ignored|excluded|disregarded|unnecessary|inapplicable|left out)\b)
    near: ['{weld_or_edge}']
    unless: &applied_anyway >-
      (?:\b(?:but|however|nevertheless|although|though)\b.*\b(?:is|was|been) (?:\w+ly |still )?(?:applied|used|included)
      (?:here|anyway|conservatively|regardless|to the (?:\w+[ ])?weld)
      |\b(?:but|however)\b.{0,20}(?:conservatively|still) (?:applied|used|included)
      |(?:>|≥|than|exceeds) {factor} {by} {average}
      |(?:\bnot|n't|\bnever) (?:be )?(?:omit|neglect|ignor|exclud|waiv|disregard)
      |(?:applied|used|included|needed|required) (?:to|in|for|on) (?:the )?(?:bolt|base[- ]?metal|base material))
    example: The weld ductility factor is not used, since the end plate is flexible.
  - id: declined-before-its-name
    kind: ductility_factor_declined
    cues: ['ductility|distribution|richard|uniform|1.25|125|25%|25percent', *weld]
    match: >-
      (?:\b(?:no|without(?: applying| using| including)?|omit\w*|neglect\w*|exclud\w*|ignor\w*)
      |(?:\bnot|n't|\bno|\bnever|\bunnecessary) (?:need |necessary |required |needed |reason )?(?:to |for )?
      (?:apply\w*|us(?:e|ing)|includ\w+|requir\w*|need|consider\w*|subject to|multiplied by|increased by|for))
      \b(?:the |an? |any )?(?:additional |usual )?(?:{factor} )?(?:weld )?(?:{the_factor}|{current_factor}(?! [a-z(]{1,2}\b))
    near: ['{weld_or_edge}']
    unless: *applied_anyway
    example: No ductility factor is needed on a weld in shear alone.
  - id: declined-by-value
    kind: ductility_factor_declined
    cues: ['ductility|distribution|richard|uniform', *weld]
    match: >-
      {name}(?:[ ]\(?{factor}\)?)?(?: applied| used)?[?,:]? (?:\(?{symbol_name}\)? )??(?::?=|:|of|is|taken as|is taken as|set to)?
      (?:1(?:[.,]0+)?(?![\d./]|,\d)|N/?A\b|none\b|no$|no(?=[ ]{2})|off\b|false\b)
      |{symbol_name} :?= 1(?:\.0+)?[ ] \(?(?:weld )?{name}
    near: ['{weld_or_edge}']
    example: "Weld ductility factor  Rd = 1.00"

  # ---- The factor is used.
  - id: factor-on-average
    kind: ductility_factor
    applies_to: average
    cues: ['1.25|125|1.4', 'avg|fav|f_av|f,av|f.av|f(av|average|mean']
    match: '{factor} {by} {f_average}|{f_average} \)? (?:{times}|\() {factor}'
    example: fweld = max(fpeak, 1.25 favg)
  - id: factor-on-average-in-words
    kind: ductility_factor
    applies_to: average
    cues: ['1.25|125|1.4|25%|25percent', 'avg|ave|mean', *weld]
    match: >-
      (?:{factor}|125 (?:%|percent) of) {by} {average}|{average}{in_sentence}(?:{times}|\bby) (?:{factor}|25 (?:%|percent))
      |{factor} {by} \(? f_?(?:peak|max) \+ f_?min
    near: ['{weld_or_edge}']
    example: Size the weld for the peak stress or 1.25 times the average stress.
  - id: peak-over-average
    kind: ductility_factor
    applies_to: average
    cues: ['1.25', 'avg|fav|f_av|average']
    match: 'f[_,.]? (?:peak|max) / {f_average}[^\n<>≤≥]{0,40}[<>≤≥]=? {current_factor}'
    example: fpeak/favg = 1.31 > 1.25, so the peak governs.
  - id: factor-on-peak
    kind: ductility_factor
    applies_to: peak
    cues: ['1.25|125|1.4f|1.40f|1.4·f|1.4×f|1.4*f', *weld]
    match: '{factor} {by} {peak}|{peak} \)? {times} {factor}'
    near: ['{weld_or_edge}|ductility']
    example: "Weld stress  fr_d = 1.25·fr"
  - id: factor-on-resultant-without-context
    kind: ductility_factor
    applies_to: peak
    cues: ['1.25', '5fr|5f_r|·fr|×fr|*fr|xfr|(fr|·f_r|×f_r|*f_r']
    match: '(?<![a-z])f_?r\w{0,5} :?= {current_factor} {by} f_?r\b'
    example: fr_d = 1.25·fr
  - id: factor-in-weld-size
    kind: ductility_factor
    applies_to: force
    cues: ['1.25|125', *weld]
    match: >-
      (?<![\w/])(?:(?-i:D)[\w,.'']{0,8}|w[_,.]?(?:req|min)[\w'']*|(?-i:f)[\w,.]{1,8}|(?-i:[Rr])[_,.]?(?:[uaw]\w{0,3})?) (?::?=|≥)[^\n]*?
      (?P<at>{current_factor} (?:\)? \(|{times}|(?-i:[VPNHT]))|(?:{times}|\) \() {current_factor})
    near: ['{weld}']
    example: D = 1.25(181)/[2(1.392)(26)] = 3.13 sixteenths
  - id: factor-over-weld-strength
    kind: ductility_factor
    applies_to: force
    cues: ['1.25|125', '1.392|0.928']
    match: '{current_factor} (?:\)? \(|{times}|(?<=[ ])\d)[^\n=]*[/÷\n][^\n=]*(?:1\.392|0\.928)'
    example: 1.25 × 181/(2 × 1.392 × 26) = 3.13
  - id: factor-on-strength
    kind: ductility_factor
    applies_to: strength
    cues: ['1.25|125', *weld]
    match: '(?<![\d.])1(?:\.0)? / {current_factor}|(?:{strength}|(?:1\.392|0\.928|F_?EXX)[^\n=]*|(?:strength|capacity)[^\n]*) [)\]]? (?:/|divided by) \(?(?P<at>{current_factor})'
    near: ['{weld}|ductility']
    example: "Weld strength  φRn = φRn x (1/1.25)"
  - id: strength-cut-to-eighty-percent
    kind: ductility_factor
    applies_to: strength
    factor: 1.25
    cues: ['0.8', 'ductil|redistrib']
    match: '(?<![\d.])0\.80? {by} {strength}|{strength} {times} 0\.80?(?!\d)|{name}[^\n]{0,12}?(?<![\d.])0\.80?(?!\d)|(?<![\d.])0\.80? \(?(?:for )?(?:weld )?ductility'
    near: ['ductil|redistrib', '{weld_or_edge}|φ R_?n']
    unless: 'PJP|partial.joint|bolt|anchor'
    example: "For ductility of the weld, use 0.8 φRn."
  - id: factor-by-name
    kind: ductility_factor
    cues: ['ductility|distribution|richard|uniform', '1.25|125|1.4']
    match: '{name}{in_sentence}{factor}|{factor}{in_sentence}{name}'
    near: ['{weld_or_edge}|richard']
    example: Richard Factor, Rf = 1.25
  - id: factor-by-name-with-no-context
    kind: ductility_factor
    role: mention
    cues: ['ductilityfactor', '1.25|125']
    match: '{current_factor} ductility factor|ductility factor (?:of|=|:) {current_factor}'
    unless_near: 'seismic|spectr|period|blast|concrete|NZS|μ|\bmu\b|base shear'
    example: Apply the 1.25 ductility factor.
  - id: overstrength-factor
    kind: ductility_factor
    cues: ['overstrength|over-strength', '1.25|125|1.4', 'weld|fillet']
    match: 'over-?strength factor{in_sentence}{factor}|{factor}{in_sentence}over-?strength factor'
    near: ['weld|fillet']
    unless: 'Ω|omega|R_?y\b|concrete|rebar|reinforc'
    example: Weld overstrength factor = 1.25
  - id: factor-for-redistribution
    kind: ductility_factor
    cues: ['1.25|125|1.4|25%|25percent|40%', 'ductil|distribut|uniform|richard|hewitt|proximity']
    match: '(?:\bby|\bof|\bapply(?: an?| the)?|{times}) (?:{factor}|(?:25|40) (?:%|percent))|(?:{factor}|(?:25|40) (?:%|percent)) (?:ductility )?(?:factor|multiplier|increase|allowance|times|\(?for\b)'
    only_if: 'ductil|redistribut|uniform (?:\w+ )?distribut|non-?uniform|richard|hewitt|proximity'
    near: ['{weld_or_edge}']
    example: Edge force raised by 1.25 for redistribution.
  - id: weld-force-raised
    kind: ductility_factor
    cues: ['1.25|125|25%|25percent', 'weld']
    match: >-
      weld (?:force|load|stress|size|demand)s?{in_sentence}(?:increas|multipl|rais|amplif)\w+ by (?:a factor of )?(?:{current_factor}|25 (?:%|percent))
      |(?:increas|multipl|rais|amplif)\w+ (?:the )?(?:required )?weld (?:force|load|stress|size|demand)s? by (?:a factor of )?(?:{current_factor}|25 (?:%|percent))
      |{current_factor} (?:factor|multiplier){in_sentence}\b(?:applied|used|included){in_sentence}weld
    unless: 'impact|skew|fatigue|root|gap'
    example: The weld force is increased by 25%.
  - id: factor-said-to-be-applied
    kind: ductility_factor
    role: mention
    cues: ['ductility|distribution|richard|uniform', *weld]
    match: >-
      \b(?:appl(?:y|ying|ies)|includ(?:e|es|ing)|us(?:e|es|ing)|with|incl\.|by) (?:the |an? )?(?:weld )?{name}
      |{name}[?:]? (?:is |was |has been |must be |shall be )?(?:applied|used|included|applies|required|yes)\b
    near: ['{weld_or_edge}']
    example: Weld strength after applying the ductility factor
  - id: name-above-its-number
    kind: ductility_factor
    cues: ['ductility|distribution|richard|uniform|overstrength', '1.25|125|1.4']
    match: '(?:{name}|weld over-?strength factor)[^\n=\d]{0,60}\n(?:{symbol_name} :?= )?{factor}(?! (?:in|mm|"))'
    near: ['{weld_or_edge}|richard']
    example: "Weld ductility factor\nkd = 1.25"
  - id: unnamed-symbol
    kind: ductility_factor
    cues: ['1.25|125|1.4', 'avg|fave']
    match: '(?P<echo>{symbol_name}) :?= {factor}(?=$|[ ]{2})'
    echo: '(?<![\w.]){echo} {by} {f_average}'
    example: "k = 1.25\nfd = max(fr, k·favg)"
  # {symbol} is whatever a statement above has set to the factor, as in "Richard Factor, Rf = 1.25".
  - id: symbol-on-average
    kind: ductility_factor
    applies_to: average
    match: '{symbol} {by} {average}|{average} {times} {symbol}'
    example: "Richard Factor, Rf = 1.25\fMax(fr, Rf*favg)"
  - id: symbol-on-peak
    kind: ductility_factor
    applies_to: peak
    match: '{symbol} {by} {peak}|{peak} {times} {symbol}'
    near: ['{weld_or_edge}|f_?r\b']
    example: "Richard Factor, Rf = 1.25\fWeld stress  fd = Rf·fr"
  - id: symbol-on-strength
    kind: ductility_factor
    applies_to: strength
    match: '{strength} \)? / {symbol}'
    near: ['{weld_or_edge}']
    example: "Richard Factor, Rf = 1.25\fWeld strength = φRn/Rf"
  - id: symbol-in-weld-size
    kind: ductility_factor
    match: '^(?-i:D|w|f)[\w,.'']{0,8} :?=[^\n]*?(?P<at>{symbol} (?:{times}|\()|{times} {symbol})'
    near: ['{weld}']
    example: "Richard Factor, Rf = 1.25\fDreq = Rf × V/(2 × 1.392 × L)"

  # ---- Base metal. The constant decides which equation it is, whatever the label says.
  - id: two-face-constant
    kind: eq_9_3
    cues: ['6.19|6.18|619|618']
    match: '{two_faces} (?:(?:or|[:,]) {one_face})? \)? (?:\(|{times}|(?-i:D)|(?:kips?/in\.? )\)? \(?)|(?:{times}|[/÷\n]) [(\[]?{two_faces}'
    only_if: '{matching_sum}|^{two_faces} D'
    example: tmin = 6.19D/Fu = 6.19(4)/65 = 0.381 in.
  - id: one-face-constant-twice
    kind: eq_9_3
    cues: ['3.09|309']
    match: '{one_face_twice}'
    only_if: '{matching_sum}'
    note: The one-face constant is taken for two faces, which is Eq. 9-3.
    example: tmin = 3.09(5)(2)/65 = 0.475 in.
  - id: one-face-constant
    kind: eq_9_2
    cues: ['3.09|309']
    match: '{one_face} (?:(?:or|[:,]) {two_faces})? \)? (?:\(|{times}|(?-i:D)|(?:kips?/in\.? )\)? \(?)|(?:{times}|[/÷\n]) [(\[]?{one_face}'
    only_if: '{matching_sum}|^{one_face} D'
    unless: '{one_face_twice}'
    example: Dmax = Fu t / 3.09
  # The same equations for any electrode: 3.09 is 0.707 FEXX/16, and 6.19 is twice that.
  - id: two-faces-by-the-electrode
    kind: eq_9_3
    cues: &by_electrode ['exx', 'fu|f_u', '707|1.41|.088|.044']
    match: >-
      {metal_strength} \)? / {over_the_electrode}(?:1\.41\d?|0?\.088\d*|0?\.707\d? {by} 2(?![\d.])|2 {by} 0?\.707)
      |(?<![\d.])0?\.707\d? {by} {metal_strength} / F_? EXX
    only_if: 'F_? EXX'
    example: "w = Fu tw / (1.414 FEXX)"
  - id: one-face-by-the-electrode
    kind: eq_9_2
    cues: *by_electrode
    match: '{metal_strength} \)? / {over_the_electrode}(?:0?\.707\d?(?!\d| {by} (?:F_? EXX {by} )?2(?![\d.]))|0?\.044\d*)'
    only_if: 'F_? EXX'
    example: "w = Fu t / (0.707 FEXX)"
  - id: label-9-2
    kind: eq_9_2
    role: mention
    cues: ['9-2|eq9.2|eq.9.2|n9.2|n.9.2', &matched 'weld|fillet|tmin|t_min|base|shearrupture']
    match: '{equation}9[-.]2{label_end}'
    near: ['{weld}|{t_min}|base[- ]?(?:metal|material)|shear rupture']
    note: &by_label Known by its label alone. No constant is shown, so see how many faces it counts.
    example: "Rn = min(Rn_weld, 0.6 Fu t)  Eq 9-2"
  - id: label-9-3
    kind: eq_9_3
    role: mention
    cues: ['9-3|eq9.3|eq.9.3|n9.3|n.9.3', *matched]
    match: '{equation}9[-.]3{label_end}'
    near: ['{weld}|{t_min}|base[- ]?(?:metal|material)|shear rupture']
    note: *by_label
    example: The web matches the welds, by Manual Equation 9-3.
  # Before the 16th edition these two numbers belonged to coped beams, so they need more beside them.
  - id: label-9-6
    kind: eq_9_2
    role: mention
    cues: ['9-6', *matched]
    match: '{equation}9-6{label_end}'
    near: ['{t_min}|base[- ]?(?:metal|material)|thickness', '{weld}|{t_min}']
    unless_near: &coped '\bcoped?\b|buckling'
    note: *by_label
    example: Base metal at the weld, by Manual Eq. 9-6
  - id: label-9-7
    kind: eq_9_3
    role: mention
    cues: ['9-7', *matched]
    match: '{equation}9-7{label_end}'
    near: ['{t_min}|base[- ]?(?:metal|material)|thickness', '{weld}|{t_min}']
    unless_near: *coped
    note: *by_label
    example: Base metal at the weld, by Manual Eq. 9-7
  - id: beam-web-from-part-10
    kind: eq_9_3
    role: mention
    cues: ['table10-', 'min']
    match: '(?:{t_min}|min(?:imum|\.) (?:required )?(?:beam )?web thickness)[^\n]*\d'
    only_if: 'welds? A\b|beam web|both (?:sides|faces)'
    near: ['Table 10-\d']
    unless: 'support|girder|column|welds? B\b'
    note: &from_table Quoted from a table, whose basis is taken to be this equation.
    example: "From Table 10-2, for weld A, tmin = 0.286 in."
  - id: support-from-part-10
    kind: eq_9_2
    role: mention
    cues: ['table10-', 'min']
    match: '(?:{t_min}|min(?:imum|\.) (?:required )?(?:support|web) thickness)[^\n]*\d'
    only_if: 'support|girder|column|welds? B\b'
    near: ['Table 10-\d']
    note: *from_table
    example: "From Table 10-2, the minimum support thickness is 0.190 in."
  - id: t-min-from-part-10
    kind: base_metal
    role: mention
    cues: ['table10-', 'min']
    match: '(?:{t_min}|min(?:imum|\.) (?:required )?(?:support|web) thickness)[^\n]*\d'
    near: ['Table 10-\d']
    example: "From Table 10-2, tmin = 0.190 in."
  - id: proration
    kind: base_metal
    role: mention
    cues: ['tmin|t_min|t,min|t.min|wmin|pmin|fmin|gmin|t(min']
    match: '(?<![a-z])t[\w,]{0,6} / {t_min}'
    near: ['{weld}|α|R_?n']
    unless_near: &other_t_min 'prying|buckling|base plate|bearing plate'
    note: &prorated The weld's strength is cut by t/tmin.
    example: "Weld strength reduction  α = t/tmin"
  - id: proration-in-figures
    kind: base_metal
    role: mention
    cues: ['tmin|t_min|t,min|t.min|twmin']
    match: '(?:{times}|\() \(? (?<![\d.])0?\.\d+ (?:in\.?)? / (?P<echo>0?\.\d+)'
    echo: '{t_min}[^\n]*= {echo}(?!\d)'
    unless_near: *other_t_min
    note: *prorated
    example: "tmin = 0.475 in.\nφRn = 139 × 0.440/0.475 = 129 kips"
  - id: largest-useful-weld
    kind: base_metal
    role: mention
    cues: ['useful|effective', 'weld|fillet']
    match: '(?:largest|max(?:imum|\.)?) (?:useful (?:fillet|weld)|effective (?:fillet )?(?:weld|fillet) (?:size|leg))|useful (?:fillet |weld )+(?:size|leg)'
    near: ['useful|base[- ]?(?:metal|material)|F_?u']
    example: The largest useful weld on this web is 0.27 in.
  - id: t-min-from-the-electrode
    kind: base_metal
    role: mention
    cues: ['exx', 'min']
    match: '{t_min} :?=[^\n]*F_? EXX[^\n]*F_? u'
    example: tmin = 0.6 FEXX (0.707)(D/16)/(0.6 Fu)
  - id: t-min-beside-a-weld
    kind: base_metal
    role: mention
    cues: ['min', 'weld', 'basemetal|basematerial|rupture|part9']
    match: '{t_min} :?= {number}(?![\d.]| (?-i:[A-Z]{1,2}[a-z]?/|[(×·*]))|min(?:imum|\.) (?:\w+ ){0,3}thickness{in_sentence}\b(?:match|develop)\w*{in_sentence}weld'
    near: ['weld', 'base[- ]?(?:metal|material)|(?:shear )?rupture strength|Part 9']
    unless_near: *other_t_min
    example: "Base metal at the weld, Manual Part 9\ntmin = 0.286 in."

  # ---- Capacity welds
  - id: five-eighths
    kind: capacity_weld
    capacity_rule: five_eighths
    cues: ['58|5/8|/8|8t|·t|×t|625|62.5|eighth|(s)t|stp|softhe', 'weld|fillet|develop|singleplate|single-plate|sheartab|shearplate|1.392|0.928|w=|w≥|w:=']
    match: >-
      {five_eighths}(?:{share_of}|{of_thickness})|(?-i:\(s\)[ ]?|(?<![\w''])s[ ]?(?=t_?p)){thickness}|(?<![\d.])\(?5 \n? 8\n?{share_of}
      |(?-i:(?<=[ ])s(?=[ ]of[ ])){of_thickness}|(?<![\d.])5 {times}? {thickness} / 8(?!\d)|{thickness} {times} \(?{five_eighths}
    near: ['{weld}|develop|single.plate|shear (?:tab|plate)|(?<![a-z])w\w{0,4} (?::?=|≥)']
    example: "Weld to develop the plate: w = (5/8)tp"
  - id: five-eighths-of-the-plate
    kind: capacity_weld
    capacity_rule: five_eighths
    cues: ['8tp|8t_p|8)t|8·t|8×t|8*t|8xt|625t|625·t|625×t|625*t|625xt|(s)t']
    match: '{five_eighths}\)?[ ]?{times}?[ ]?t_?p\b|(?-i:\(s\)[ ]?t_?p\b)'
    example: "⅝ tp = 0.234 in."
  - id: five-eighths-in-figures
    kind: capacity_weld
    capacity_rule: five_eighths
    cues: ['develop', 'weld|fillet']
    match: '(?:=|≥) \(?{five_eighths} (?:\)? \(|\)? {times}) \(?(?:0?\.\d+|\d/\d+)'
    near: ['develop', 'weld|fillet']
    example: "Weld to develop the plate: w = 0.625 × 0.375 = 0.234 in."
  - id: three-quarters
    kind: capacity_weld
    cues: ['.75|75%|75percent|3/4|3⁄4|¾|4t|4·t|(w)t|quarters', 'tp|t_p|thickness|develop', 'weld|fillet|develop']
    match: '(?:(?<![\d/.])(?<!\d[ -])3[ ]?/[ ]?4|(?<![\d.])0?\.750?|(?-i:\(w\))|(?<![\d.])75 (?:%|percent)|three[- ]?quarters)(?:{share_of}(?!\)? (?:{times}|\(|(?-i:F|L|l\b)))|{of_thickness})'
    near: ['weld|fillet|develop']
    unless: 'F_?u|R_?n'
    note: Three quarters of the thickness is none of the rules that a draft can name.
    example: Fillets of 0.75 tp develop the plate.
  - id: expected-shear-strength
    kind: capacity_weld
    capacity_rule: expected
    cues: ['ry|r_y', 'fy|f_y', 'weld|fillet|develop|1.392|0.928']
    match: '(?<![\d.])0?\.(?:60?|21[56]\d?) {by} R_? y {by} F_? y\w{0,3}? {by} {thickness}'
    near: ['{weld}|develop']
    example: The welds develop 0.6 Ry Fy tp.
  - id: plate-yield-strength
    kind: capacity_weld
    capacity_rule: 'yield'
    cues: ['.215|.216|.431', 'fy|f_y']
    match: '(?<![\d.])0?\.(?:216|2155?|431) {by} F_? y\w{0,3}? {by} {thickness}'
    example: D = 0.216 Fy t
  # 0.216 Fy t for 36 and 50 ksi, in sixteenths and in inches.
  - id: plate-yield-strength-in-figures
    kind: capacity_weld
    capacity_rule: 'yield'
    cues: ['7.78|10.8|.486|.675', 'weld|fillet|develop']
    match: '(?:=|≥) (?:7\.78|10\.8|0?\.486|0?\.675){share_of}'
    near: ['weld|fillet|develop']
    example: "Weld size  w = 0.675 tp"
  - id: plate-strength-set-equal-to-the-weld
    kind: capacity_weld
    cues: ['1.392|0.928', 'fy|f_y']
    match: >-
      (?:^|:)[\d.()×·* ]*F_? y\w{0,3}? {by} {thickness}[^\n=<>]{0,12}[=≤][\d.()×·* ]*(?:1\.392|0\.928)
      |(?-i:D)[\w,]{0,6} (?::?=|≥)[\d.()×·*φ ]*F_? y\w{0,3}? {by} {thickness} \)? /[\d.()\[×·* ]*(?:1\.392|0\.928)
    example: "0.6 Fy tp L = 2(1.392) D L"
  - id: plate-first-yield
    kind: capacity_weld
    capacity_rule: elastic
    cues: ['0.144', 'fy|f_y']
    match: '(?<![\d.])0?\.144 {by} F_? y\w{0,3}? {by} {thickness}'
    example: D = 0.144 Fy t
  - id: weld-said-to-develop-the-plate
    kind: capacity_weld
    role: mention
    cues: ['develop', 'weld|fillet']
    match: >-
      (?:weld|fillet){in_sentence}\bdevelops?[ ](?:the )?(?:(?:full|expected|yield|tensile|shear|flexural|plastic)[ ])*
      (?:(?:strength|capacity) of (?:the |an? )?)?(?:\w+[ ]){0,2}?(?:plate|gusset|tab|stiffener|wall|web|flange)\b
    unless: '\bnot\b|n''t|\bno need|thickness (?:\w+ ){0,2}to develop'
    example: The welds are sized to develop the strength of the plate.

# A match that overlaps one of these is dropped.
  - id: eq-9-2-from-the-electrode
    kind: eq_9_2
    cues: ['0.707', exx]
    match: '(?<!2[ ].[ ])(?<![\d.])0\.707 {by} F_? EXX {by} (?-i:[wsaz])\w{0,4} \)? / \(? F_?u'
    example: tmin = 0.707 FEXX w/Fu
  - id: eq-9-3-from-the-electrode
    kind: eq_9_3
    cues: ['0.707|1.414', exx]
    match: '(?:1\.414|(?<![\d.])2 {by} 0\.707) {by} F_? EXX {by} (?-i:[wsaz])\w{0,4} \)? / \(? F_?u'
    example: tmin = 1.414 FEXX w/Fu

look_alikes:
  - id: a-dimension
    kinds: [ductility_factor, ductility_factor_declined]
    match: '{factor} -?[\[·]?(?:in\.?(?![a-z]|[ ](?:the|a|an|accordance|order|this|all|[EP][qa])\b)|inch|mm\b|ft\b|"|''|kips?\b|ksi\b|k/)'
    example: "Weld length  Lw = 4(1.25 in.)\nD = 2 × 1.25 in"
  - id: prying
    kinds: [ductility_factor]
    match: '{factor} {by} (?:b''?(?![a-z])|d_?b?(?![a-z_,])|{number} in\b(?!\.?/))'
    example: "Weld and prying: the ductility factor aside, a ≤ 1.25b"
  - id: bolt-strength-of-an-extended-tab
    kinds: [ductility_factor]
    match: '{factor} (?:/ 0\.90? )?{by} (?:F_? (?:nv|v|y)|R_? y|{number} ksi|the (?:\w+[ ]){0,3}bolt)'
    example: "For ductility of the plate and weld, the moment is 1.25 times the bolts': Mmax = 1.25 Fnv Ab C'"
  - id: load-factor
    kinds: [ductility_factor]
    match: '{factor} {by} (?-i:D[LCW]?|G)(?![\w,.]*\w)|{factor} {by} [\w.]+ (?:kips?|k|kN)? \)? \+ 1\.(?:5|6|7)\d? {by}|load factor (?:of|=|:)? {factor}'
    example: "Weld load  Ru = 1.25(20) + 1.5(30) = 70 kips"
  - id: impact
    kinds: [ductility_factor]
    match: '^(?!.*(?:ductil|redistrib|{f_average})).*\b(?:impact|dynamic)\b.*$'
    example: "Weld force  Ru = 1.25 × 40 = 50 kips, with impact"
  - id: a-ratio
    kinds: [eq_9_2, eq_9_3]
    match: '(?:ratio|DCR|D/C|utili[sz]ation) [:=]? {number} / {number}'
    example: "Weld ratio 3.09/6.19 = 0.50, Fu = 65 ksi"
  - id: slope
    kinds: [ductility_factor]
    match: '{factor} (?::|/|on|in) 12\b|slope[^\n]{0,20}{factor}'
    example: "Weld force  fa = 3.0 × 1.25/12"
  - id: ductility-of-the-structure
    kinds: [ductility_factor, ductility_factor_declined]
    match: '(?:μ|\bmu)\w? :?= {number}|(?:structural|displacement|system|seismic|curvature) ductility (?:factor)?'
    example: "Welded frame. Structural ductility factor μ = 1.25"
  - id: partial-safety-factor
    kinds: [ductility_factor]
    match: '^.*(?:γ|gamma)_? M.*$'
    example: "Weld strength  Fw = Rn/γM2 = Rn/1.25"
  - id: partial-safety-factor-as-a-number
    kinds: [ductility_factor]
    match: '(?:√|sqrt) \(? 3 \)? {times}? \(? {factor}|{factor} {times}? \(? (?:√|sqrt) \(? 3(?![\d.^])'
    example: "Weld strength  fw = 410/(√3 × 1.25) = 189 MPa"
  - id: an-area
    kinds: [eq_9_2, eq_9_3]
    match: '(?:{one_face}|{two_faces}) [\[·]?(?:in\b|in\.?\^?2|sq|mm|ft\b|ksi|kips?\b(?!/in))|(?<![a-z])A_?[a-z]{0,2} :?= [^\n=]*= (?:{one_face}|{two_faces})|^.*F_?u {times}? (?-i:A)_?[a-z]{1,2}\b.*$'
    example: "Rn = Fu Ae = 0.75(58)(3.09) = 134 kips\nFu × 3.09 in.2"
  - id: another-code
    kinds: [eq_9_2, eq_9_3, base_metal]
    match: '\b(?:ACI|ASCE|AASHTO|TMS|NDS|CSA|IBC)\b[^\n]{0,25}9[-.][2367]|^.*1\.2 {by} D.*$'
    example: Loads on the weld follow ACI 318 Eq. 9-2.
  - id: a-size-then-another-value
    kinds: [capacity_weld]
    match: '(?:(?:bolts?|PL|dia\.?|diameter|thickness)[ :=]+|\b(?:d_?b?|t\w{0,2}) :?= )(?:5/8|0\.625|3/4|0\.75)[ ]t\w* :?='
    example: "Weld and bolts  db = 5/8 tp = 3/8"

# A check in a sentence like these is supposed, not made.
what_if:
  - '\bwere there\b|\bif there (?:were|was|had been)\b|\bhad (?:there|the|it|a)\b[^\n]*\bbeen\b|\bif\b[^\n]*\bwere\b'
  - '\bwould (?:give|get|need|require|become|govern|be (?:required|needed|\.?\d[\d.]*|t\w{0,4} (?==)))(?![a-z])|\bwhat if\b|\bhypothetical|\bsuppose\b|\bfor (?:comparison|information|illustration)\b'

# A page that has all of these, in a connection that neither uses nor declines the factor, is worth a look.
place_to_look: [gusset, 'weld|fillet']
