# Which row, line or sentence states which fact. The order of the entries does not matter.
#
# A signature fits if the label has all that it needs, and nothing that it neither needs nor allows. Of those
# that fit, the one that needs all that the others need, and more, wins; a tie is a doubt.
#
#   key       the fact, or the two that a pair of figures states; `other` says what else the row is
#   needs     tags (see facets.yaml); of a list in the list, any one
#   allows    further tags that change nothing
#   units     kinds of unit, or units, that fit; "none" for a row that prints none
#   forms     columns (min, typ, max), list (label and value), line (the same outside a table); or, for a
#             figure in running text, caption (of a timing table), condition (of a test), drawing and sentence
#   pair      the value is two or three figures with × between them
#   size      what a figure must be, where only that tells two facts apart
#   where     a part of the sheet that the row must stand in
#   beside    facts, tags or kinds of unit that other rows of its table must have; `apart`: that none may
#   choice    2 or more: it gives way to a row that states the fact by a lower number
#   near      a term that its row or line must have somewhere; `unless`: one that it must not
#   limit     a column that it must give, as "90 %RH max." does
#   named     only its words tell it: its place casts no doubt, and no unknown row is taken to be it
#   supply    the row gives a supply's voltage or current, although it is no fact
#   fallback  it may be about something else, so it only fills a gap, and in doubt
#   in_passing  it is held against the tables, and fills no gap in them
#   loose     its value is words, which may be left over in the label
#   remark    said of the fact in every output
#
# A family gives its settings to each of its signatures; `allows` adds up.

families:
  - part: general
    allows: [logic, digital, total, size, pixel, horizontal, vertical, width, length, height, thickness, x, y, active, through_touch, "no converter", "no touch"]
    pair: true
    units: [length, none]
    signatures:
      - {key: [active_area.width, active_area.height], needs: [active_area], allows: [diagonal]}
      - {key: [active_area.width, active_area.height], needs: [active_area, perhaps_viewing_area], fallback: true}
      - {key: [active_area.width, active_area.height], needs: [display_size], choice: 2}
      - {key: [active_area.width, active_area.height], needs: [active], choice: 2, forms: [list], units: [length]}
      - {key: [outline.width, outline.height], needs: [outline], allows: [not_active_area]}
      - {key: [outline.width, outline.height], needs: [outline, with_extras], choice: 2}
      # A cell without a backlight has no other outline. Of a module, it is the glass.
      - {key: [outline.width, outline.height], needs: [panel_size], allows: [diagonal], beside: [active_area.width], apart: [outline.width], near: third_side}
      - {key: [pitch.h, pitch.v], needs: [pitch]}
      # A touch panel has no pixels of its own.
      - {key: [pitch.h, pitch.v], needs: [pitch, touch], choice: 2}
      - {key: [pitch.h, pitch.v], needs: [bare_pitch], choice: 2, forms: [list]}
      - {key: [resolution.h, resolution.v], needs: [[resolution, pixel]], units: [clocks, lines, none], size: [16, 20000]}
      - {other: the size of a part, needs: [[diagonal, size]], allows: [panel_size], units: [length]}
  - part: general
    allows: [logic, digital, total, size, pixel, active, through_touch, "no converter", "no touch"]
    pair: false
    units: [length, none]
    signatures:
      - {key: [pitch.h, pitch.v], needs: [pitch]}
      - {key: pitch.h, needs: [pitch, [horizontal, width, x]]}
      - {key: pitch.v, needs: [pitch, [vertical, height, y]]}
      - {key: resolution.h, needs: [[resolution, pixel], [horizontal, x]], units: [clocks, none], where: general}
      - {key: resolution.v, needs: [[resolution, pixel], [vertical, y]], units: [clocks, lines, none], where: general}
      - {key: active_area.width, needs: [active_area, [horizontal, width, length, x]]}
      - {key: active_area.height, needs: [active_area, [vertical, height, y]]}
      - {key: outline.width, needs: [outline, [horizontal, width, length, x]]}
      - {key: outline.height, needs: [outline, [vertical, height, y]]}
      - {key: outline.width, needs: [outline, with_extras, [horizontal, width, length, x]], choice: 2}
      - {key: outline.height, needs: [outline, with_extras, [vertical, height, y]], choice: 2}
      - {key: [active_area.width, active_area.height], needs: [active_area], near: diameter, loose: true}
      - {key: [outline.width, outline.height], needs: [outline], near: diameter, loose: true}
      - {key: outline.width, needs: [horizontal], units: [length], beside: [thickness], where: general, choice: 2, forms: [columns]}
      - {key: outline.height, needs: [vertical], units: [length], beside: [thickness], where: general, choice: 2, forms: [columns]}
      # Beside a length, the width is the shorter side.
      - {key: outline.height, needs: [outline, width], allows: [with_extras], beside: [outline.width], apart: [outline.height]}
      - {key: active_area.height, needs: [active_area, width], beside: [active_area.width], apart: [active_area.height]}
      - {key: [diagonal.inch, diagonal.mm], needs: [[diagonal, display_size]], allows: [active_area, panel_size]}
      - {key: [diagonal.inch, diagonal.mm], needs: [size], units: [inch]}
      - {key: weight, needs: [weight], units: [mass, none]}
      - {key: weight, needs: [weight, through_touch], allows: [with_extras], units: [mass, none], fallback: true}
  - part: general
    forms: [list, line]
    units: [any]
    loose: true
    allows: [logic, digital, total, lvds, link, driver_input, pixel, active, chromaticity]
    signatures:
      - {key: [interface.type, interface.channels, connector.pins], needs: [interface], allows: [not_pixel_clock]}
      - {key: interface.bit_depth, needs: [colours], size: [2, .inf]}

  - part: optical
    allows: [logic, digital, total, active, white, backlight, emitter, through_touch, pixel, "no touch", "no backlight"]
    signatures:
      - {key: optical.luminance, needs: [luminance], units: [luminance]}
      - {key: optical.luminance, needs: [luminance], units: [none], size: [101, 20000]}
      - {key: optical.luminance, needs: [luminance, backlight_surface], units: [luminance, none], choice: 2, fallback: true}
      - {key: optical.uniformity, needs: [uniformity], allows: [luminance, backlight_surface, black], units: [percent, none]}
      - {key: optical.contrast, needs: [contrast], allows: [luminance, black], units: [none]}
      - {key: optical.crosstalk, needs: [crosstalk], allows: [horizontal, vertical], units: [percent, none]}
      - {key: optical.gamut_ntsc, needs: [ntsc], allows: [gamut, chromaticity], units: [percent, none]}
      - {key: optical.gamut_ntsc, needs: [gamut, ntsc], allows: [chromaticity], units: [percent, none]}
      - {key: optical.gamut_srgb, needs: [gamut, srgb], allows: [chromaticity], units: [percent, none]}
      - {key: optical.gamut_srgb, needs: [srgb], allows: [gamut, chromaticity], units: [percent, none]}
      - {other: a gamut of an unnamed colour space, needs: [gamut], allows: [chromaticity], units: [percent, none]}
      - {other: a uniformity of colour or contrast, needs: [uniformity, [chromaticity, contrast]], units: [any], loose: true}
  - part: optical
    allows: [logic, digital, total, white, black, backlight, period]
    units: [time, none]
    signatures:
      - {key: optical.response, needs: [response]}
      - {key: optical.response, needs: [response, rise, fall]}
      - {key: optical.rise, needs: [response, rise]}
      - {key: optical.fall, needs: [response, fall]}
      - {key: optical.response, needs: [rise, fall], where: optical, units: [time]}
      - {key: optical.response, needs: [rise, fall], where: general, units: [time]}
      - {key: optical.rise, needs: [rise], where: optical, units: [time]}
      - {key: optical.fall, needs: [fall], where: optical, units: [time]}
  - part: optical
    allows: [chromaticity, gamut, logic, digital, total, backlight, through_touch, pixel, "no backlight", "no touch"]
    units: [none, percent]
    loose: true
    signatures:
      - {key: optical.red_x, needs: [red, x]}
      - {key: optical.red_y, needs: [red, y]}
      - {key: optical.green_x, needs: [green, x]}
      - {key: optical.green_y, needs: [green, y]}
      - {key: optical.blue_x, needs: [blue, x]}
      - {key: optical.blue_y, needs: [blue, y]}
      - {key: optical.white_x, needs: [white, x]}
      - {key: optical.white_y, needs: [white, y]}
      # One unnamed pair of coordinates in a panel's optical table is the white point.
      - {key: optical.white_x, needs: [chromaticity, x], size: [0.2, 0.45], where: optical, apart: [optical.white_x, optical.red_x]}
      - {key: optical.white_y, needs: [chromaticity, y], size: [0.2, 0.45], where: optical, apart: [optical.white_y, optical.red_y]}

  - part: timing
    allows: [sync, enable, logic, digital, lvds, driver_input, operating_temperature, pixel, x, y, period, frequency]
    signatures:
      - {key: timing.clock, needs: [clock, frequency], allows: [horizontal, vertical], units: [frequency, none]}
      - {key: timing.clock, needs: [clock, pixel_clock, frequency], allows: [horizontal, vertical, link], units: [frequency, none]}
      # Beside it, a DCLK is the clock of a lane.
      - {key: timing.clock, needs: [clock, pixel_clock, pixel_rate, frequency], allows: [link], units: [frequency, none], choice: 0}
      - {key: timing.clock_period, needs: [clock, period], allows: [pixel_clock], units: [time]}
      - {key: timing.frame_rate, needs: [vertical, frequency], allows: [total], units: [frequency]}
      - {key: timing.frame_rate, needs: [vertical, frequency], units: [none], size: [10, 99]}
      - {key: timing.line_rate, needs: [horizontal, frequency], allows: [total], units: [frequency]}
      - {key: timing.line_period, needs: [[period, total]], allows: [horizontal], units: [µs], size: [1, 200], where: timing}
      - {key: timing.frame_period, needs: [vertical, [period, total]], units: [time], size: [2, 100], where: timing}
      - {other: the link's clock, needs: [clock, frequency], allows: [horizontal], units: [frequency], beside: [bit rate], size: [100, .inf]}
      - other: a part of a line, a frame or a clock, in time
        needs: [[active, blanking, front_porch, back_porch, sync_width, enable_high, rise, fall]]
        allows: [horizontal, vertical, clock, pixel_clock]
        units: [time]
        where: timing
      - {other: a part of a clock, needs: [clock, [sync_width, rise, fall]], allows: [pixel_clock], units: [any]}
      - {other: a step of the power sequence, needs: [], units: [time], where: sequence, loose: true, allows: [any]}
      - {other: the lamp's frequency, needs: [backlight, frequency], allows: [emitter], units: [frequency], loose: true}
  - part: timing
    allows: [sync, enable, logic, digital, lvds, driver_input, pixel, x, y, period, frequency, de_mode, link]
    pair: false
    axes:
      h: {needs: [horizontal], units: [clocks, none]}
      # Vertical rows are often labelled in "pixels".
      v: {needs: [vertical], units: [lines, clocks, none], size: [0, 20000]}
    signatures:
      - {key: "timing.{}_total", needs: [[period, total]]}
      - {key: "timing.{}_total", needs: [enable, period, sum_of_parts], size: [100, 20000]}
      - {key: "timing.{}_active", needs: [[active, active_area]]}
      - {key: "timing.{}_active", needs: [resolution], allows: [active], size: [60, 20000], where: timing}
      - {key: "timing.{}_active", needs: [enable_high], allows: [active], size: [100, 20000]}
      - {key: "timing.{}_active", needs: [width_active], size: [100, 20000]}
      - {key: "timing.{}_active", needs: [enable, sync_width], size: [100, 20000]}
      - {key: "timing.{}_blanking", needs: [blanking], allows: [active, sum_of_parts, total]}
      - {key: "timing.{}_front_porch", needs: [front_porch], allows: [blanking]}
      - {key: "timing.{}_back_porch", needs: [back_porch], allows: [blanking]}
      - {key: "timing.{}_sync", needs: [sync_width]}
      - {key: "timing.{}_sync", needs: [[width_active, sync]], allows: [active], size: [0, 99]}
      - {key: "timing.{}_sync", needs: [sync, [active, period]], size: [0, 59]}
      - {key: "timing.{}_sync", needs: [width_active], beside: ["timing.{}_active"]}
      - key: "timing.{}_back_porch"
        needs: [blanking]
        beside: ["timing.{}_front_porch"]
        apart: ["timing.{}_back_porch"]
        remark: printed as the blanking, beside a front porch and no back porch
      - {other: the blanking of another mode, needs: [blanking, de_mode], beside: ["timing.{}_front_porch"]}
      - {other: a sum of parts, needs: [back_porch, [sync_width, front_porch]], allows: [sum_of_parts]}

  - part: absolute
    allows: [absolute, logic, digital, total]
    units: [temperature, none, angle]  # "degree"
    signatures:
      - {key: environment.operating, needs: [temperature, operating_temperature]}
      - {key: environment.operating, needs: [temperature, operating_temperature, surface], fallback: true}
      - {key: environment.storage, needs: [temperature, storage_temperature]}
      - {key: [environment.operating, environment.storage], needs: [temperature, operating_temperature, storage_temperature]}
      - {other: a test's temperature, needs: [temperature], units: [temperature], where: optical}
  - part: absolute
    allows: [digital, driver_input, power, operating_temperature, total, light_bar]
    signatures:
      - {key: absolute.vdd, needs: [absolute, voltage, logic, logic_symbol], units: [voltage, none]}
      - {key: absolute.vdd, needs: [absolute, voltage, [logic, driver_input, power]], units: [voltage], choice: 2}
      - {key: absolute.vdd, needs: [absolute, voltage, io_rail], allows: [logic], units: [voltage], choice: 3}
      - {key: absolute.vdd, needs: [absolute, voltage, analog, logic_symbol], allows: [logic], units: [voltage], choice: 3}
      - {other: another supply, supply: true, needs: [absolute, voltage, analog], allows: [logic], units: [voltage]}
      - {key: absolute.backlight_voltage, needs: [absolute, voltage, backlight, [emitter, emitter_symbol]], units: [voltage]}
      - {key: absolute.backlight_supply, needs: [absolute, voltage, backlight, driver_input], units: [voltage]}
      - {key: absolute.backlight_current, needs: [absolute, current, [backlight, emitter]], units: [current]}
      - {other: a rating of the backlight, needs: [absolute, backlight], allows: [voltage], units: [voltage, power]}

  - part: electrical
    allows: [digital, driver_input, power, operating_temperature, total, light_bar, white, black, red, green, blue, vertical, horizontal, sync]
    signatures:
      - {key: power.vdd, needs: [voltage, logic, logic_symbol], units: [voltage, none]}
      - {key: power.vdd, needs: [voltage, logic], units: [voltage], choice: 2}
      - {key: power.vdd, needs: [voltage, [driver_input, power, operating_temperature]], units: [voltage], choice: 3}
      - {key: power.vdd, needs: [voltage, digital, other_rail], allows: [logic], units: [voltage], size: [1, 6], choice: 2}
      - {key: power.vdd, needs: [voltage, io_rail], allows: [logic], units: [voltage], choice: 4}
      - {key: power.vdd, needs: [voltage, io_rail, logic], units: [voltage], choice: 2}
      - {key: power.vdd, needs: [voltage, analog, logic_symbol], allows: [logic], units: [voltage], size: [0, 6], choice: 4}
      - {other: another supply, supply: true, needs: [analog, [voltage, current]], allows: [logic], units: [voltage, current]}
      - {other: another supply, supply: true, needs: [io_rail, current], allows: [logic], units: [current]}
      - {key: power.idd, needs: [current, [logic, driver_input, power, operating_temperature]], units: [current]}
      - {key: backlight.voltage, needs: [voltage, backlight], units: [voltage]}
      - {key: backlight.voltage, needs: [voltage, emitter], allows: [backlight], units: [voltage]}
      - {key: backlight.voltage, needs: [voltage, backlight, emitter, driver_input], units: [voltage]}
      # A supply whose symbol is VF or IF is that of the LEDs themselves.
      - {key: backlight.voltage, needs: [voltage, backlight, driver_input, forward_symbol], units: [voltage]}
      - {key: backlight.current, needs: [current, backlight, driver_input, forward_symbol], units: [current]}
      - {key: backlight.supply, needs: [voltage, backlight, driver_input], units: [voltage]}
      - {key: backlight.current, needs: [current, backlight], units: [current]}
      - {key: backlight.current, needs: [current, emitter], allows: [backlight], units: [current]}
      - {key: backlight.current, needs: [current, backlight, emitter, driver_input], units: [current]}
      - {key: backlight.supply_current, needs: [current, backlight, driver_input], units: [current]}
      - {key: backlight.supply_current, needs: [current, backlight], units: [current], beside: [backlight.supply], apart: [backlight.voltage]}
  - part: electrical
    allows: [digital, operating_temperature, white, black, red, green, blue, vertical, horizontal, "no converter", "no driver_input"]
    units: [power]
    signatures:
      - {key: power.total, needs: [power], forms: [list, line]}
      - {key: power.total, needs: [power, total]}
      - {key: power.total, needs: [power, logic, backlight], allows: [emitter, total]}
      - {key: power.logic, needs: [power, logic], allows: [driver_input]}
      - {key: power.logic, needs: [power, logic, total]}
      - {key: power.logic, needs: [power, "no backlight"], allows: [logic, total]}
      - {key: power.backlight, needs: [power, backlight], allows: [emitter, light_bar, total]}
      - {key: power.backlight, needs: [power, backlight, driver_input], allows: [emitter], choice: 2}
      # Without the losses of the driver, which the summary's figure includes.
      - {key: power.backlight, needs: [power, backlight], allows: [emitter, light_bar], beside: [light_bar], fallback: true}

  - part: timing
    loose: true
    allows: [any]
    signatures:
      - {key: timing.frame_rate, needs: [vertical, frequency], units: [Hz], forms: [caption], size: [20, 500], where: timing}
      - {key: timing.test_frame_rate, needs: [vertical, frequency], units: [Hz], forms: [condition], size: [20, 500]}
      - {key: timing.clock, needs: [clock, frequency], units: [MHz], forms: [caption, condition], where: timing, fallback: true, loose: false}
  - part: optical
    loose: true
    allows: [any]
    signatures:
      - {key: optical.drive_current, needs: [current, [backlight, emitter_symbol]], units: [mA], forms: [condition], where: optical}
      - {key: optical.drive_current, needs: [current, [backlight, emitter_symbol]], units: [mA], forms: [condition], where: general, near: luminance}

  # The opening sentences
  - part: general
    forms: [sentence]
    named: true
    loose: true
    in_passing: true
    where: general
    allows: [logic, total, white, active, pixel, diagonal, size, chromaticity, colours, active_area]
    signatures:
      - {key: diagonal.inch, needs: [], units: [inch], size: [0.9, 110]}
      - {key: optical.luminance, needs: [luminance], units: [luminance]}
  - part: electrical
    forms: [sentence]
    named: true
    allows: [total, emitter, light_bar]
    signatures:
      - {key: power.backlight, needs: [power, backlight], units: [power], where: backlight, unless: per_led}

  # A drawing's notes
  - part: optical
    forms: [drawing]
    loose: true
    allows: [any]
    signatures:
      - {key: optical.luminance, needs: [luminance], near: drawn_luminance, units: [luminance, none], size: [10, 9999]}
      - {key: optical.white_x, needs: [x], near: drawn_white, units: [none], size: [0.1, 0.6]}
      - {key: optical.white_y, needs: [y], near: drawn_white, units: [none], size: [0.1, 0.6]}
      - {key: environment.operating, needs: [temperature, operating_temperature], units: [temperature]}
      - {key: environment.storage, needs: [temperature, storage_temperature], units: [temperature]}

  - part: signals
    forms: [columns]
    named: true
    loose: true
    near: dsi_clock
    allows: [any, link, not_pixel_clock]
    signatures:
      - {key: signal.dsi_clock, needs: [link, frequency], units: [frequency], unless: pixel_clock}
      - {key: signal.dsi_period, needs: [link, period], units: [time], unless: dsi_phase}

  - part: general
    named: true
    pair: false
    allows: [logic, digital, total, size, "no converter", "no touch", "no with_extras", through_touch]
    units: [length, none]
    signatures:
      - {key: outline.thickness, needs: [outline, thickness]}
      - {key: outline.thickness, needs: [outline, thickness, with_extras], choice: 2}
      - {key: outline.thickness, needs: [thickness, total], units: [length]}
      - {key: outline.thickness, needs: [thickness], units: [length], beside: [outline.width], apart: [outline.thickness]}

  # Which of the four sides a row is for is settled afterwards.
  - part: optical
    named: true
    loose: true
    key: [optical.view_left, optical.view_right, optical.view_up, optical.view_down]
    allows: [viewing_angle, other_angle, contrast, horizontal, vertical, x, y, total, logic_input, thickness, length, width]
    unless: other_cone
    signatures:
      - {needs: [viewing_angle], units: [angle, none], size: [5, 180]}
      - {needs: [[horizontal, vertical]], units: [angle], where: optical, forms: [columns]}

  - part: absolute
    named: true
    allows: [absolute, logic, digital, total]
    units: [humidity, percent]
    signatures:
      - {key: environment.humidity, needs: [humidity, operating_temperature]}
      - {key: environment.storage_humidity, needs: [humidity, storage_temperature]}
      - {key: environment.humidity, needs: [humidity], where: absolute, choice: 2, forms: [columns, list]}
      - {key: environment.humidity, needs: [], units: [humidity], forms: [sentence], where: absolute, limit: max, loose: true, allows: [any, humidity], unless: storage_temperature}

  - part: electrical
    named: true
    allows: [logic, digital, driver_input, power, operating_temperature, total]
    signatures:
      - {key: power.rush, needs: [inrush], allows: [current, white, black], units: [current]}
      - {key: power.ripple, needs: [ripple], allows: [voltage], units: [voltage]}
  - part: electrical
    named: true
    loose: true
    allows: [backlight, emitter, light_bar, driver_input, operating_temperature, total, control, luminance, pwm]
    signatures:
      - {key: backlight.life, needs: [life], units: [life, none], size: [1000, 500000]}
      - {key: backlight.life, needs: [life], near: in_backlight, units: [life], size: [1000, 500000], forms: [sentence]}
      - {key: backlight.pwm_frequency, needs: [pwm, frequency], units: [frequency]}
      - {key: backlight.pwm_period, needs: [pwm, period], units: [time]}
      - {key: backlight.pwm_duty, needs: [duty, [pwm, backlight]], units: [percent]}
      - {key: backlight.pwm_duty, needs: [duty], units: [percent], beside: [pwm]}

  - part: signals
    named: true
    loose: true
    forms: [columns]
    units: [voltage]
    allows: [logic_input, logic, digital, driver_input, voltage, lvds, interface, horizontal, length]
    needs: []
    signatures:
      - {key: signal.input_high, near: high_level, unless: other_level}
      - {key: signal.input_low, near: low_level, unless: other_level}
      - {key: signal.differential, near: differential_swing, unless: other_swing}
      - {key: signal.common_mode, supply: true, near: common_mode, unless: other_swing, size: [0.15, 3], allows: [other_rail]}

  - part: sequence
    named: true
    loose: true
    forms: [columns, list]
    units: [time]
    allows: [any, edge_timing, idle, control, other_rail]
    needs: []
    signatures:
      - {key: sequence.vdd_to_signal, near: supply_to_signal}
      - {key: sequence.signal_to_backlight, near: signal_to_backlight}
      - {key: sequence.backlight_to_signal_off, near: backlight_to_signal_off}
      - {key: sequence.off_time, near: off_time}

  - part: reliability
    named: true
    loose: true
    forms: [sentence]
    allows: [any, other_figure, not_running, logic_input, humidity]
    signatures:
      - {key: reliability.shock, needs: [], units: [G, m/s²], near: shock_test, unless: packed, size: [20, 1500]}
      - {key: reliability.vibration, needs: [], units: [acceleration], near: vibration_test, unless: packed, size: [0.3, 9.9]}
      - {key: reliability.humidity, needs: [], units: [humidity], where: reliability, near: humid_test, size: [70, 100]}
      - {key: reliability.humidity, needs: [humidity], units: [percent], where: reliability, near: humid_test, size: [70, 100]}
      - {key: reliability.esd_contact, needs: [contact], units: [kV]}
      - {key: reliability.esd_air, needs: [air], units: [kV]}

# The signature of a quantity that has a term of its own name in labels.yaml, and no signature above.
by_own_term:
  named: true
  allows: [logic, digital, total, backlight, emitter, light_bar, driver_input, operating_temperature, pixel, white, size, rise, voltage, current, frequency]
