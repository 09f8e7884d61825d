# What a sheet says in words, wherever it says it. The terms are those of prose.yaml.
#
#   key      the quantity of the catalogue
#   says     each text that it can have, with the term that says it
#   both     the text of a sheet that says two of them; without this, a line that says two says nothing
#   counted  the term that follows a count of it
#   pattern  a regular expression over the line as printed, with a group for each of `keys`
#   column   what its figure is, if not the typical one
#   in_passing  it is held against the tables, and fills no gap in them
#   rates    without a key: each term that names a bit rate, with that rate in Mbit/s
#   near     a term that the line must have too; `unless`: one that it must not
#   under    the sections that it must stand in, as sections.yaml names them; "cover" is before the first
- {key: active_area.shape, says: {round: round}, under: [cover, in_general]}
- {key: timing.sync_mode, says: {DE only: de_only}, unless: other_sync_mode}
- {key: interface.compression, says: {compressed: compression}}
- {rates: {rate_rbr: 1620, rate_hbr: 2700, rate_hbr2: 5400, rate_hbr3: 8100}}
# "4 parallel" alone may be a bus.
- {key: backlight.series, counted: leds_series, near: led_word}
- {key: backlight.parallel, counted: leds_parallel, near: led_word}
- {keys: &wiring [backlight.series, backlight.parallel], pattern: '\b(\d{1,2})S ?[x×*/]? ?(\d{1,2})P\b', near: led_word}
- {keys: *wiring, pattern: '(?i)\b(\d{1,2}) ?LEDs? ?[x×*] ?(\d{1,2}) ?strings', near: led_word}
- {keys: [backlight.parallel, backlight.series], pattern: '(?i)\b(\d{1,2}) ?strings?(?: \(parallel\))? ?[x×*] ?(\d{1,2})(?![\d.]| ?mA)', near: led_word}
- {key: backlight.leds, counted: leds_in_all, under: [in_general, in_backlight]}
- {keys: [connector.pins], pattern: '(?i)^(?=.*\bPin ?1\b)(?:Pin ?1 )?Pin ?([2-9]\d)(?: Pin ?1)?$', near: pin_word, under: [in_pins]}

- {key: display.mode, says: {normally white: normally_white, normally black: normally_black}, unless: of_any_panel}
- {key: display.surface, says: {anti-glare: anti_glare, glare: glare}, near: surface_word, under: [in_general]}
- {keys: [display.hardness], pattern: '(?<![\w.])([1-9])H\b', near: surface_word, under: [in_general]}
- key: display.viewing_direction
  says: {all: towards_all, 3 o'clock: towards_3, 6 o'clock: towards_6, 9 o'clock: towards_9, 12 o'clock: towards_12}
  near: direction_word
  under: [in_general]
- {key: compliance.rohs, says: {compliant: rohs}, unless: denial}

- {key: interface.mapping, says: {VESA: vesa_mapping, JEIDA: jeida_mapping}, both: selectable}
- {key: signal.hsync_polarity, says: &polarity {active low: active_low, active high: active_high}, near: hsync_word}
- {key: signal.vsync_polarity, says: *polarity, near: vsync_word}
- {key: signal.de_polarity, says: *polarity, near: de_word}
- {key: signal.latching_edge, says: {rising: latched_rising, falling: latched_falling}, unless: other_bus}

# Only a row that gives one count and nothing else: most tables of defects have zones and sizes too.
- keys: [defects.bright_dots]
  pattern: '(?i)^(?:[\w .]{0,16} )?(?:bright (?:pixel |sub-?pixel )?(?:dot|pixel|point)s?|亮点)(?: defects?)?[ :]{1,3}(?:N ?)?(?:[≤≦]|<=|max\.?)? ?(\d{1,2})(?: ?(?:max\.?|pcs|dots?|ea))*$'
  column: max
  near: dot_word
  unless: of_several_dots
- keys: [defects.dark_dots]
  pattern: '(?i)^(?:[\w .]{0,16} )?(?:(?:dark|black) (?:pixel |sub-?pixel )?(?:dot|pixel|point)s?|暗点)(?: defects?)?[ :]{1,3}(?:N ?)?(?:[≤≦]|<=|max\.?)? ?(\d{1,2})(?: ?(?:max\.?|pcs|dots?|ea))*$'
  column: max
  near: dot_word
  unless: of_several_dots
- keys: [interface.channels]
  pattern: '(?i)^(?:(?:number of|MIPI|DSI|data) )*lanes?(?: number| count)? :? ?([1-48])(?: lanes?)?$'
  near: link
- {keys: [resolution.v], pattern: '(?i)\b(\d{3,4}) vertical (?:by|[x×])', near: format, in_passing: true, under: [in_general]}
- {key: display.technology, says: {TN: mode_tn, IPS: mode_ips, VA: mode_va}, near: mode_word, unless: of_any_panel}
- {keys: [power.vdd], pattern: '(?i)\bsupply (\d\.\d{1,2}) ?V (?:for|to) (?:the )?logic', near: logic_word, in_passing: true}
