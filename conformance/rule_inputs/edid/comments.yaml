# How the comments of a printed EDID table word their values. Regular expressions, without regard to case.
# In a label, {H} and {V} stand for the ways of writing "horizontal" and "vertical".
short:
  H: '(?:horizontal|horiz|horz|hori|hor|h)\W{0,3}'
  V: '(?:vertical|vert|ver|v)\W{0,3}'

# By the decoder's key. A label counts only in a row that holds that field.
#   units: what may follow the figure, each with its size in the field's unit
#   step:  the field holds a figure rounded to this; without it, a count
#   bare:  false if a figure without its unit is ambiguous
fields:
  week: {label: 'week', units: {week: 1, weeks: 1}}
  year: {label: 'year', units: {year: 1, years: 1}, range: [1990, 2245]}
  version: {label: 'ver(?:sion)?\b|rev(?:ision)?\b', by_byte: true}
  width: {label: '{H}(?:image\W?)?size|active area horizontal', units: {cm: 1, mm: 0.1}, step: 1, range: [1, 99]}
  height: {label: '{V}(?:image\W?)?size|active area vertical', units: {cm: 1, mm: 0.1}, step: 1, range: [1, 99]}
  gamma: {label: 'gamma', step: 0.01, range: [1, 3.55]}
  red_x: &coordinate {label: 'red\W{0,3}x|rx\b', step: 0.0009765625, range: [0.001, 0.999]}
  red_y: {<<: *coordinate, label: 'red\W{0,3}y|ry\b'}
  green_x: {<<: *coordinate, label: 'green\W{0,3}x|gx\b'}
  green_y: {<<: *coordinate, label: 'green\W{0,3}y|gy\b'}
  blue_x: {<<: *coordinate, label: 'blue\W{0,3}x|bx\b'}
  blue_y: {<<: *coordinate, label: 'blue\W{0,3}y|by\b'}
  white_x: {<<: *coordinate, label: 'white\W{0,3}x|wx\b'}
  white_y: {<<: *coordinate, label: 'white\W{0,3}y|wy\b'}

timing_fields:
  clock: {label: '(?:pixel|main|dot)\W?(?:clock|clk)|dclk', units: {mhz: 1, khz: 0.001}, step: 0.01, bare: false}
  h_active: {label: '{H}(?:act|avtive|addressable)', units: &pixels {pixel: 1, pixels: 1, clocks: 1, dots: 1}}
  h_blanking: {label: '{H}(?:blank|blnk)', units: *pixels}
  h_front_porch: {label: '{H}(?:sync\W{0,3}offset|front\W?porch)', units: *pixels}
  h_sync: {label: '{H}sync\W{0,3}(?:pulse\W?)?width', units: *pixels}
  h_border: {label: '{H}boa?rder', units: *pixels}
  v_active: {label: '{V}(?:act|avtive|addressable)', units: &lines {line: 1, lines: 1}}
  v_blanking: {label: '{V}(?:blank|blnk)', units: *lines}
  v_front_porch: {label: '{V}(?:sync\W{0,3}offset|front\W?porch)', units: *lines}
  # Also without the word, straight after the vertical offset.
  v_sync: {label: '(?:{V}|(?<=[:,)] )|(?<=lines ))sync\W{0,3}(?:pulse\W?)?width', units: *lines}
  v_border: {label: '{V}boa?rder', units: *lines}
  width: {label: '{H}(?:image\W?)?size', units: {mm: 1}, step: 1}
  height: {label: '{V}(?:image\W?)?size', units: {mm: 1}, step: 1}

# Digits that are no value of the field.
noise:
  - '\b(?:example|e\.g\.|ex\)|ex\.|according to|if not used).*'
  - '\b(?:typ|typically|default)\W{1,4}\w?\d[\w.]{0,8}'
  - '#\s?\d+'
  - '\d(?:\s?:\s?\d){0,3}\s?-?\s?bits?\b'
  - '\bbits?\s?\[?\d{1,2}(?![.\d])(?:\s?[:~-]\s?\d{1,2})?'
  - '\(\s?4\s?:\s?4\s?\)'
  - '/\s?10[, ]?000'
  - '\d{1,2}\s?(?:st|nd|rd|th)\b'
  - '\bnote\s?\(?\d+'
  - '\d{1,4}\.?x{1,4}\b'
  - '\b0x[0-9a-f]{1,8}|\b[0-9a-f]{1,8}h\b'
  - '\b[01]{8,10}\b'
  - '[\d.]{1,8}\s?hz\b'
  # A formula, and whatever is worked out from it.
  - '[\d.]{0,8}\s?[*×]\s?\d.*|[\d.]{1,8}\s?[x/+]\s?\d.*'

# The letters of the manufacturer's id, and a character of a string. These heed case.
manufacturer: '(?:["“”]|\bID\s?[=(]\s?|[Nn]ame\s?[=(]\s?)([A-Z]{3})(?:["“”)]|$)'
not_manufacturers: [LSB, MSB, USB, HEX, TBD, XXX, PNP]
character: '\(\s?["“”](\S)["“”]\s?\)$|(?:^|P/N |Manufacture |String )([A-Z])$'
# Converters mix these up.
look_alikes: [O0, I1l]
