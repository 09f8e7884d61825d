# What a sheet says in words, wherever it says it. The terms are those of prose.yaml.
#
#   key      the quantity of the catalogue
#   says     each text that it can have, with the term that says it
#   both     the text of a line that says two of them; without this, such a line says nothing
#   counted  the term that follows a count of it
#   pattern  a regular expression over the line as printed, with a group for each of `keys`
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
