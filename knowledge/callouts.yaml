# The words of a drawing's callout, as a schedule's cell may hold them: "PL 3/4x12", "5/16 fillet B.S. (typ.)".
# Each is a regular expression for whole words, in any letter case. A point may follow.

# These change no value.
idle: 'typ(ical)?|u\.?n\.?o|u\.?o\.?n|unless (noted|shown|specified|stated) otherwise|unless otherwise (noted|shown|specified|stated)|min(imum)?'
long: 'long|lg'
plate: 'pl(ate|t)?|p\.l|⅊|fb|flat bar|bar|thk|thick'
member: 'col(umn)?|beam|bm|girder'

# In a cell for a weld's size, length or kind, these give another field. `itself` is the text that was found.
weld:
  sides:
    2: 'b[./]?s|e[./]?s|n\.?s\.? ?(/|&|and) ?f\.?s|(on )?(both|two|2)[ -](sides?|sided|faces)|ea(ch|\.)? (side|face)|double([ -]sided)?|dbl|^\(2\) ?-?'
    1: '(on )?(one|1|single|near|far)[ -](side|sided|face)( only)?|single|[nf]\.?s\.? only|^\(1\) ?-?'
  kind:
    fillet: 'fillets?( welds?)?|fil|f\.?w'
    cjp: 'c\.?j\.?p( groove)?( weld)?'
  electrode:
    itself: 'e\d{2,3}(xx|\d\d)?'

# In a cell for a shape: "W14x90 flange".
parts:
  flange: 'flange|flg'
  web: 'web'
  wall: 'wall'
