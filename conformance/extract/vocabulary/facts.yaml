# Which row states which fact. The first entry that fits a row takes it; where rows compete for a fact,
# the earlier entry wins. Colour coordinates and the counts of a timing table are worked out in code.
#
#   label     terms that the row's label or symbol must all have
#   also      terms that the row's own cells, not merged with another row's, must all have
#   not       terms that its label must not have
#   units     kinds of unit that fit; "none" lets the figure's size decide
#   within    what the quantity can be at all, in the fact's unit. Wide, so that no real fault is hidden.
#   tied      it does not give way to the entry before it: a row of each leaves the fact ambiguous
#   where     what the row must be about: absolute or operating figures, backlight or logic, timing, optical
rows:
  # Optics
  - {key: optical.uniformity, label: [uniformity], not: [not_uniformity], units: [percent, none], within: [0.05, 100]}
  - {key: optical.luminance, label: [luminance], not: [uniformity, black, contrast], units: [luminance], within: [20, 20000]}
  - {key: optical.luminance, label: [luminance], not: [uniformity, black, contrast, chromaticity], units: [none], within: [101, 20000]}
  - {key: optical.contrast, label: [contrast], not: [viewing_angle, uniformity], units: [none], within: [95, 10000000]}
  - {key: optical.crosstalk, label: [crosstalk], units: [percent, none], within: [0, 50]}
  - {key: optical.gamut_srgb, label: [gamut], also: [srgb], not: [ntsc], units: [percent, none], within: [10, 200]}
  - {key: optical.gamut_ntsc, also: [ntsc], not: [srgb], units: [percent, none], within: [10, 200]}
  - {key: optical.response, label: [response], also: [rise, fall], units: [time, none], within: [0.1, 2000]}
  - {key: optical.response, also: [rise, sum_of_parts], where: optical, units: [time], within: [0.1, 2000]}
  - {key: optical.rise, label: [response], also: [rise], units: [time, none], within: [0.1, 2000]}
  - {key: optical.fall, label: [response], also: [fall], units: [time, none], within: [0.1, 2000]}
  - {key: optical.rise, also: [rise], where: optical, units: [time], within: [0.1, 2000]}
  - {key: optical.fall, also: [fall], where: optical, units: [time], within: [0.1, 2000]}
  - {key: optical.response, label: [response], not: [grey_to_grey, backlight], units: [time, none], within: [0.1, 2000]}

  # Rates and periods
  - {key: timing.clock, label: [clock], not: [not_pixel_clock], units: [frequency], within: [1, 2000]}
  - {key: timing.clock, label: [clock, frequency], not: [not_pixel_clock], units: [none], within: [1, 2000]}
  - {key: timing.frame_rate, label: [frame_rate], not: [backlight, not_pixel_clock], units: [frequency], within: [10, 500]}
  - {key: timing.frame_rate, label: [frame_rate, frequency], not: [backlight], units: [none], within: [10, 200]}
  - {key: timing.line_rate, label: [line_rate], not: [backlight], units: [frequency], within: [5, 1000]}
  - {key: timing.clock_period, label: [clock, period], not: [not_pixel_clock, edge_timing, sync_width], units: [time], within: [0.5, 1000]}
  - {key: timing.line_period, label: [period], not: [active, blanking, edge_timing, clock, vertical, sync_width, front_porch, back_porch], where: timing, units: [time], within: [1, 200]}
  - {key: timing.frame_period, label: [period, vertical], not: [active, blanking, edge_timing, sync_width, front_porch, back_porch], where: timing, units: [time], within: [2, 100]}

  # Absolute ratings
  - {key: environment.storage, label: [storage_temperature], not: [surface], units: [temperature], within: [-100, 200]}
  - {key: environment.operating, label: [operating_temperature], not: [surface, backlight], units: [temperature], within: [-100, 200]}
  - {key: environment.storage, label: [storage_temperature, temperature], not: [surface], units: [none], within: [-100, 200]}
  - {key: environment.operating, label: [operating_temperature, temperature], not: [surface, backlight], units: [none], within: [-100, 200]}
  - {key: absolute.backlight_current, label: [current], not: [not_running, other_rail], where: absolute backlight, units: [current], within: [0, 20000]}
  - {key: absolute.backlight_voltage, label: [voltage, emitter], not: [not_running, other_rail], where: absolute backlight, units: [voltage], within: [-5, 5000]}
  - {key: absolute.backlight_supply, label: [voltage, driver_input], not: [not_running, other_rail], where: absolute backlight, units: [voltage], within: [-5, 100]}
  - {key: absolute.vdd, label: [logic_symbol], not: [other_rail, io_rail], where: absolute logic, units: [voltage, none], within: [-5, 50]}
  - {key: absolute.vdd, label: [supply_voltage], not: [other_rail, io_rail, logic_input], where: absolute logic, units: [voltage], within: [-5, 50]}

  # Supplies
  - {key: power.vdd, label: [logic_symbol, logic], not: [other_rail, io_rail, current], where: logic, units: [voltage, none], within: [-1, 30]}
  - {key: power.vdd, label: [logic_symbol], not: [other_rail, io_rail, current], where: logic, units: [voltage], within: [-1, 30]}
  - {key: power.vdd, label: [supply_voltage], not: [other_rail, io_rail, logic_input], where: logic, units: [voltage], within: [-1, 30]}
  - {key: power.vdd, label: [logic_symbol, analog], not: [analog_symbol, current], where: logic, units: [voltage], within: [-1, 6]}
  - {key: power.vdd, label: [logic, io_rail], not: [other_rail, current], where: logic, units: [voltage], within: [-1, 6], tied: true}
  - {key: power.vdd, label: [logic, voltage], not: [other_rail, io_rail, logic_input], where: logic, units: [voltage], within: [-1, 30]}
  - {key: power.idd, label: [logic_current], not: [other_rail, io_rail], where: logic, units: [current], within: [0.1, 20000]}
  - {key: power.backlight, label: [power], not: [total, not_running, driver_input], where: backlight, units: [power], within: [0.01, 1000]}
  - {key: power.backlight, label: [power], not: [total, not_running], where: backlight, units: [power], within: [0.01, 1000]}
  - {key: power.total, label: [power, total], not: [other_rail], where: operating, units: [power], within: [0.01, 1000]}
  - {key: power.logic, label: [power, logic_power_symbol], not: [other_rail], where: logic, units: [power], within: [0.001, 200]}
  - {key: power.logic, label: [power, logic], not: [other_rail], where: logic, units: [power], within: [0.001, 200]}
  - {key: backlight.supply, label: [voltage, driver_input], not: [other_rail, not_running, emitter], where: backlight, units: [voltage], within: [1, 100]}
  - {key: backlight.supply_current, label: [current, driver_input], not: [other_rail, not_running, emitter], where: backlight, units: [current], within: [1, 20000]}
  - {key: backlight.voltage, label: [voltage], not: [other_rail, not_running], where: backlight, units: [voltage], within: [1, 5000]}
  - {key: backlight.current, label: [current], not: [other_rail, not_running], where: backlight, units: [current], within: [0.5, 20000]}

  # Size
  - {key: active_area.height, label: [active_area, height], not: [not_active_area], units: [length], within: [5, 3000]}
  - {key: active_area.width, label: [active_area, width], not: [not_active_area], units: [length], within: [5, 3000]}
  - {key: outline.height, label: [outline, height], not: [thickness, with_extras], units: [length], within: [5, 3000]}
  - {key: outline.width, label: [outline, width], not: [thickness, with_extras], units: [length], within: [5, 3000]}
  - {key: outline.height, label: [outline, height], not: [thickness], units: [length], within: [5, 3000]}
  - {key: outline.width, label: [outline, width], not: [thickness], units: [length], within: [5, 3000]}
  - {key: weight, label: [weight], units: [mass], within: [1, 200000]}
