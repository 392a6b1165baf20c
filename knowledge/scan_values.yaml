# Terms for an office's own `values` patterns, which docs/scan-vocabulary.md explains.
# The notation is that of scan_patterns.yaml, whose terms may be used here.
format: 1

terms:
  # AISC's fraction font leaves a letter where a fraction was printed.
  font_fraction: '(?-i:\d{0,2}[zxcavswd])(?=-in\b|[ ]in\.|")'
  amount: '(?<![\w./])(?<!\d[ ,-])(?:(?:\d+[ -])?\d+/\d+|{number}|{font_fraction})'
  end: '(?![a-z/^²]|\.?[/^]|\.?[23]\b|\.? (?:[+×·*/]|-[ (]|x[ ]\d)|\.?\))'
  inches: '(?:-?[ ]{0,9}(?:inch(?:es)?|in|mm)|")'
  length: '(?P<value>\d+'' -? (?:\d+[ -]\d+/\d+|[\d.]+)"|{amount}(?:{inches}|[ ]{0,9}ft)){end}'
  size: '(?P<value>{amount}{inches})'
  force: '(?P<value>-?{amount} (?:kips?|kN|k|lbs?|lbf))(?![-·*]| (?:in|ft|m)\b(?![ ][a-z]{3})){end}'
  moment: '(?P<value>-?{amount} (?:(?:kips?|k|lbs?|kN)[-·* ]?(?:in|ft|m)|(?:in|ft)\.?[-·* ](?:kips?|k|lbs?))){end}'
  stress: '(?P<value>{amount} (?:ksi|MPa|psi)){end}'
  # An equals sign, and any working between it and the result.
  equals: ':?=(?:(?:(?![ ][ ])[^=\n;])*?(?:[-+×·*/][ ]?[\w.]+(?:[ ](?:kips?|in\.?|kN|mm))?|[)\]]) =| =)*?'
  given: '(?:{equals}|(?<=[ ][ ]))'  # by an equals sign, or in the next cell of a table
  is: '[,:]? (?:\(?(?![\d.])[\w,.'']{1,8}\)?(?=[ :=]) )??(?:{equals}|:|is\b|of\b)?'
  start: '(?<![\w/×·*(+-])(?<![/×·*+-][ ])'
  mark: >-
    (?P<mark>(?-i:(?!(?:A|E|F)\d{2,4}\b|PL\d|HSS|LRFD|ASD)[A-Z]{1,5}(?:[-.][A-Z])?[-._]?\d+[A-Za-z]?(?:[-.]\d+[A-Z]?)*))(?![\w/×])
  kind_of_joint: 'gusset|hanger|bracket|shear (?:tab|plate)|single[- ]?plate|end[- ]?plate|double[- ]?angle|slotted|brace|bracing|splice|seat'
  numbering: '(?:(?:\d+|[A-Z])(?:\.\d+)*[.)]?[ ]+)?'
  not_prose: '(?!(?-i:,?[ ][a-z]{2,}[ ][a-z]+[ ][a-z]+)|[.)] $)'
  not_provided: '\b(?:min|max|req|largest|least|develop|effective|equivalent)|5/8\)? t'
  # A cue. The other pages of a connection, on its bolts and the like, are not read for values.
  page_on_welds: 'weld|fillet|interface|shearforce|axial|normalforce|moment|reaction|eccentric|grade|astm'
  about_base_metal: '{base_metal}|\A[^=.]{0,40}\Z|\A[^=]*\b(?:check\w*|thickness|match|web|flange|wall)\b[^=]*\Z'
  corner_gusset: 'corner (?:brac\w+ )?gusset|corner brac\w+|brac\w+[- ]to[- ]beam[-/ ]column|uniform force method'
  chevron_gusset: 'chevron|inverted[- ]V'
  # A strength that is the lesser of the weld's and the base metal's, and is then divided by the factor.
  factor_after_base_metal: '(?:min|lesser of) \(?[^\n]*(?:R_?n[-_,]?(?:b|bm|base)\b|base metal|0\.60? {by} F_?u)(?:[^\n]*\n){0,12}?[^\n]*(?:{strength} {times}? \(? 1 / 1\.25|{strength} / 1\.25|0\.80? {by} {strength})'

# Where a sentence speaks of one of these, no value was read for it, and nothing bears out the others, no load is drafted.
spoken_of:
  loads.shear: '\bshear (?:force|load) (?:is|acts)'
  loads.axial: '(?<!no[ ])\b(?:axial|normal) (?:force|load) (?:is|acts) (?!zero|neg|not|small)'
  loads.moment: '(?<!no[ ])(?<!or[ ])\b(?:moment|eccentricity) (?:is|acts) (?!zero|neg|not|small|ignored|taken|resisted|carried)'
