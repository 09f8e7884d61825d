# Every quantity that a sheet can state, under the part of the sheet that holds it.
#
#   title     in lower case; an explanation may follow in brackets
#   unit      one of units.yaml, a count (pixels, clocks, lines, bits, count), "text", or none for a ratio
#   choices   the only texts that it can have
#   single    a sheet has one figure for it, so rules name it without a column
#   usual     its size on most panels. This tells rows apart, and rejects no figure: a misprint is a fault.
#   possible  what physics allows
#   better    higher or lower, where a buyer would prefer one
#   nominal   a lone figure is what the panel is, and not what an average one does
#   limits    promise (what the panel does), tolerance (what it may be given) or rating (what it survives)
#   rails     the symbols of a supply
#
# A row states a quantity if its label has the term of that name in extract/vocabulary/labels.yaml. Quantities that
# take more than their own words have signatures in facts.yaml there.
quantities:
  document:
    model: {title: model, unit: text}
    vendor: {title: vendor, unit: text}
    document.revision: {title: revision, unit: text}
    document.status: {title: status (final or preliminary), unit: text, choices: [final, preliminary]}

  general:
    interface.type: {title: interface, unit: text, choices: [LVDS, eDP, RGB, MIPI]}
    interface.channels: {title: channel or lane count, unit: count, single: true}
    interface.bit_depth: {title: bits per colour, unit: bits, single: true, better: higher}
    connector.pins: {title: pin count of the connector, unit: count, single: true}
    connector.part: {title: part number of the connector, unit: text}
    resolution.h: &pixels {title: horizontal resolution, unit: pixels, single: true, usual: [16, 16384]}
    resolution.v: {<<: *pixels, title: vertical resolution}
    resolution.name: {title: format name, unit: text}
    active_area.width: &side {title: active area width, unit: mm, nominal: true, usual: [5, 3000], possible: &positive [0, .inf]}
    active_area.height: {<<: *side, title: active area height}
    active_area.shape: {title: shape of the active area (stated only if it is round), unit: text, choices: [round, rectangular]}
    pitch.h: &pitch {<<: *side, title: horizontal pixel pitch, usual: [0.005, 1.5]}
    pitch.v: {<<: *pitch, title: vertical pixel pitch}
    diagonal.mm: {<<: *side, title: diagonal, usual: [12, 4000]}
    diagonal.inch: {<<: *side, title: diagonal in inches, unit: inch, usual: [0.5, 150]}
    outline.width: {<<: *side, title: outline width}
    outline.height: {<<: *side, title: outline height}
    outline.thickness: {<<: *side, title: thickness, usual: [0.3, 150], better: lower}
    weight: {title: weight, unit: g, usual: [1, 200000], possible: *positive, better: lower}
    display.mode: {title: display mode, unit: text, choices: [normally white, normally black]}
    display.technology: {title: liquid-crystal mode, unit: text, choices: [TN, IPS, VA]}
    display.colours: {title: number of colours, unit: count, single: true, better: higher}
    display.density: {title: pixel density, unit: ppi, single: true, usual: [20, 4000], possible: *positive, better: higher}
    display.surface: {title: surface, unit: text, choices: [anti-glare, glare]}
    display.hardness: {title: surface hardness (of a pencil; 3 for 3H), single: true, usual: [1, 9], better: higher}
    display.viewing_direction:
      {title: viewing direction, unit: text, choices: [all, 3 o'clock, 6 o'clock, 9 o'clock, 12 o'clock]}

  optical:
    optical.luminance: {title: luminance, unit: cd/m², usual: [20, 3000], possible: *positive, better: higher}
    optical.luminance_basis:
      {title: "basis of the luminance (centre, mean-5, mean-9 or mean-13)", unit: text, choices: [centre, mean-5, mean-9, mean-13]}
    optical.drive_current: {title: backlight current at which the luminance is stated, unit: mA, usual: [1, 20000]}
    optical.contrast: {title: contrast ratio, usual: [95, 10000000], possible: [1, .inf], better: higher}
    optical.red_x: &coordinate {title: red x, usual: [0.01, 0.9], possible: [0, 1]}
    optical.red_y: {<<: *coordinate, title: red y}
    optical.green_x: {<<: *coordinate, title: green x}
    optical.green_y: {<<: *coordinate, title: green y}
    optical.blue_x: {<<: *coordinate, title: blue x}
    optical.blue_y: {<<: *coordinate, title: blue y}
    optical.white_x: {<<: *coordinate, title: white x}
    optical.white_y: {<<: *coordinate, title: white y}
    # A uniformity keeps its printed unit: none, or %.
    optical.uniformity_5: &uniformity {title: 5-point uniformity, usual: [0.05, 100]}
    optical.uniformity_9: {<<: *uniformity, title: 9-point uniformity}
    optical.uniformity_13: {<<: *uniformity, title: 13-point uniformity}
    optical.uniformity_17: {<<: *uniformity, title: 17-point uniformity}
    optical.uniformity: {<<: *uniformity, title: uniformity over an unstated number of points}
    optical.uniformity_form:
      {title: "uniformity formula (max/min, min/max or (max-min)/max)", unit: text, choices: [max/min, min/max, (max-min)/max]}
    optical.uniformity_points: {title: largest point count in the definition of uniformity, unit: count, single: true}
    optical.gamut_ntsc: &gamut {title: share of the NTSC gamut, unit: "%", usual: [10, 200], possible: *positive, better: higher}
    optical.gamut_srgb: {<<: *gamut, title: share of the sRGB gamut}
    optical.crosstalk: {title: crosstalk, unit: "%", usual: [0, 10], possible: &share [0, 100], better: lower}
    optical.response: &response {title: response time, unit: ms, usual: [0.5, 500], possible: *positive, better: lower}
    optical.rise: {<<: *response, title: rise time}
    optical.fall: {<<: *response, title: fall time}
    optical.view_left: &angle {title: viewing angle to the left, unit: degree, usual: [5, 90], possible: [0, 90], better: higher}
    optical.view_right: {<<: *angle, title: viewing angle to the right}
    optical.view_up: {<<: *angle, title: viewing angle upwards}
    optical.view_down: {<<: *angle, title: viewing angle downwards}
    optical.gamma: {title: gamma, nominal: true, usual: [1.5, 3.2], possible: *positive}
    optical.flicker: {title: flicker, unit: dB, usual: [-80, 0], better: lower}
    optical.transmittance: {title: transmittance, unit: "%", usual: [1, 40], possible: *share, better: higher}

  timing:
    timing.clock: &timing {title: pixel clock, unit: MHz, usual: [1, 2000], possible: *positive, nominal: true, limits: tolerance}
    timing.clock_period: {<<: *timing, title: clock period, unit: ns, usual: [0.5, 1000]}
    timing.frame_rate: &rate {<<: *timing, title: frame rate, unit: Hz, usual: [10, 500]}
    timing.test_frame_rate: {<<: *rate, title: frame rate given only as a test condition}
    timing.sync_mode: {title: signal that times the panel (stated only if it is DE only), unit: text, choices: [DE only, sync]}
    timing.line_rate: {<<: *timing, title: line rate, unit: kHz, usual: [5, 1000]}
    timing.line_period: {<<: *timing, title: line period, unit: µs, usual: [0, 20000]}
    timing.frame_period: {<<: *timing, title: frame period, unit: ms, usual: [0, 20000]}
    timing.h_total: {<<: *timing, title: horizontal total, unit: clocks, usual: [100, 20000]}
    timing.h_active: {<<: *timing, title: horizontal active, unit: clocks, usual: [60, 20000]}
    timing.h_blanking: &clocks {<<: *timing, title: horizontal blanking, unit: clocks, usual: [0, 20000]}
    timing.h_front_porch: {<<: *clocks, title: horizontal front porch}
    timing.h_sync: {<<: *clocks, title: horizontal sync}
    timing.h_back_porch: {<<: *clocks, title: horizontal back porch}
    timing.v_total: {<<: *timing, title: vertical total, unit: lines, usual: [100, 20000]}
    timing.v_active: {<<: *timing, title: vertical active, unit: lines, usual: [60, 20000]}
    timing.v_blanking: &lines {<<: *clocks, title: vertical blanking, unit: lines}
    timing.v_front_porch: {<<: *lines, title: vertical front porch}
    timing.v_sync: {<<: *lines, title: vertical sync}
    timing.v_back_porch: {<<: *lines, title: vertical back porch}

  signals:
    interface.mapping: {title: LVDS mapping, unit: text, choices: [VESA, JEIDA, selectable]}
    interface.compression: {title: compression on the link, unit: text, choices: [compressed]}
    signal.dsi_clock: {title: DSI clock, unit: MHz, usual: [20, 2500], possible: *positive, limits: tolerance}
    signal.dsi_period: {title: DSI period, unit: ns, usual: [0.2, 50], possible: *positive, limits: tolerance}
    signal.hsync_polarity: &polarity {title: polarity of the horizontal sync, unit: text, choices: [active low, active high]}
    signal.vsync_polarity: {<<: *polarity, title: polarity of the vertical sync}
    signal.de_polarity: {<<: *polarity, title: polarity of data enable}
    signal.latching_edge: {title: clock edge that latches the data, unit: text, choices: [rising, falling]}
    signal.input_high: &level {title: high level of a logic input, unit: V, usual: [0.5, 6], limits: tolerance}
    signal.input_low: {<<: *level, title: low level of a logic input, usual: [-0.5, 2]}
    signal.differential: {<<: *level, title: differential input voltage, unit: mV, usual: [50, 1400]}
    signal.common_mode: {<<: *level, title: common-mode input voltage, usual: [0, 2.5]}

  electrical:
    power.vdd: &supply {title: logic supply voltage, unit: V, usual: [1.1, 30], limits: tolerance}
    power.idd: &current {title: logic supply current, unit: mA, usual: [0.1, 20000], possible: *positive, better: lower}
    power.rush: {<<: *current, title: inrush current, usual: [10, 20000]}
    power.ripple: {title: permitted ripple of the logic supply, unit: mV, usual: [10, 1000], possible: *positive, limits: tolerance}
    power.logic: &power {title: logic power, unit: W, usual: [0.001, 1000], possible: *positive, better: lower}
    power.backlight: {<<: *power, title: backlight power}
    power.total: {<<: *power, title: total power}
    power.iovcc: {<<: *supply, title: I/O supply voltage, rails: [IOVCC, IOVDD, VDDIO, VDDI, VCCIO]}
    power.avdd: {<<: *supply, title: analogue supply voltage, rails: [AVDD, VDDA, AVCC, VSP, VCI]}
    power.avee: {<<: *supply, title: negative analogue supply voltage, usual: [-30, -1], rails: [AVEE, VSN]}
    power.vgh: {<<: *supply, title: gate-on voltage, usual: [5, 40], rails: [VGH, VGG, VON]}
    power.vgl: {<<: *supply, title: gate-off voltage, usual: [-20, -2], rails: [VGL, VEE, VOFF]}
    power.vcom: {<<: *supply, title: common electrode voltage, usual: [-5, 10], rails: [VCOM]}
    backlight.voltage: {title: "lamp or LED voltage (of one LED, a string or the whole bar)", unit: V, usual: [1, 20000]}
    backlight.current:
      {title: "lamp or LED current (of one LED, a string or the whole bar)", unit: mA, usual: [1, 20000], limits: tolerance}
    backlight.supply: {title: supply voltage of the LED driver, unit: V, usual: [1, 20000], limits: tolerance}
    backlight.supply_current: {<<: *current, title: supply current of the LED driver, usual: [1, 20000]}
    backlight.pwm_frequency: {title: PWM dimming frequency, unit: Hz, usual: [50, 200000], possible: *positive, limits: tolerance}
    backlight.pwm_period: {title: PWM dimming period, unit: ms, usual: [0.005, 100], possible: *positive, limits: tolerance}
    backlight.pwm_duty: {title: PWM duty, unit: "%", usual: [0, 100], possible: *share, limits: tolerance}
    backlight.life: {title: backlight life, unit: h, usual: [1000, 500000], possible: *positive, better: higher}
    backlight.leds: &leds {title: number of LEDs, unit: count, single: true, usual: [1, 5000]}
    backlight.series: {<<: *leds, title: LEDs in series}
    backlight.parallel: {<<: *leds, title: LEDs in parallel}

  sequence:
    sequence.vdd_to_signal: &step {title: time from supply on to valid signals, unit: ms, usual: [0, 10000], possible: *positive, limits: tolerance}
    sequence.signal_to_backlight: {<<: *step, title: time from valid signals to backlight on}
    sequence.backlight_to_signal_off: {<<: *step, title: time from backlight off to the end of signals}
    sequence.off_time: {<<: *step, title: time from supply off to supply on}

  absolute:
    absolute.vdd: &rating {title: absolute rating of the logic supply, unit: V, usual: [1.5, 30], limits: rating}
    absolute.backlight_voltage: {<<: *rating, title: absolute rating of the lamp or LED voltage, usual: [2, 5000]}
    absolute.backlight_current: {<<: *rating, title: absolute rating of the lamp or LED current, unit: mA, usual: [1, 20000]}
    absolute.backlight_supply: {<<: *rating, title: absolute rating of the LED driver's supply, usual: [2, 100]}
    environment.operating: &temperature {title: operating temperature, unit: °C, usual: [-60, 125], possible: [-273.15, .inf], limits: rating}
    environment.storage: {<<: *temperature, title: storage temperature}
    environment.humidity: &humidity {title: operating humidity, unit: "%", usual: [5, 100], possible: *share, limits: rating}
    environment.storage_humidity: {<<: *humidity, title: storage humidity}

  reliability:
    reliability.operating: {<<: *temperature, title: coldest and hottest operating test}
    reliability.storage: {<<: *temperature, title: coldest and hottest storage test}
    reliability.humidity: {<<: *humidity, title: most humid test}
    reliability.shock: &test {title: shock test, unit: G, usual: [10, 1500], possible: *positive, nominal: true, better: higher}
    reliability.vibration: {<<: *test, title: vibration test, usual: [0.3, 9.9]}
    reliability.esd_contact: &esd {<<: *test, title: ESD test by contact, unit: kV, usual: [0.1, 30]}
    reliability.esd_air: {<<: *esd, title: ESD test through air}

  quality:
    defects.bright_dots: &dots {title: bright dots allowed, unit: count, usual: [0, 30], possible: *positive, better: lower}
    defects.dark_dots: {<<: *dots, title: dark dots allowed}
    compliance.rohs: {title: RoHS, unit: text, choices: [compliant]}

# A user's file may already define the name of any other quantity, and then keeps it. This list never grows.
first_release:
  [model, vendor, document.revision, document.status, interface.type, interface.channels, interface.bit_depth,
   connector.pins, resolution.h, resolution.v, resolution.name, active_area.width, active_area.height, pitch.h,
   pitch.v, diagonal.mm, diagonal.inch, outline.width, outline.height, weight, optical.luminance,
   optical.luminance_basis, optical.drive_current, optical.contrast, optical.red_x, optical.red_y, optical.green_x,
   optical.green_y, optical.blue_x, optical.blue_y, optical.white_x, optical.white_y, optical.uniformity_5,
   optical.uniformity_9, optical.uniformity_13, optical.uniformity_17, optical.uniformity, optical.uniformity_form,
   optical.uniformity_points, optical.gamut_ntsc, optical.gamut_srgb, optical.crosstalk, optical.response,
   optical.rise, optical.fall, timing.clock, timing.clock_period, timing.frame_rate, timing.test_frame_rate,
   timing.line_rate, timing.line_period, timing.frame_period, timing.h_total, timing.h_active, timing.h_blanking,
   timing.h_front_porch, timing.h_sync, timing.h_back_porch, timing.v_total, timing.v_active, timing.v_blanking,
   timing.v_front_porch, timing.v_sync, timing.v_back_porch, power.vdd, power.idd, power.logic, power.backlight,
   power.total, backlight.voltage, backlight.current, backlight.supply, backlight.supply_current, absolute.vdd,
   absolute.backlight_voltage, absolute.backlight_current, absolute.backlight_supply, environment.operating,
   environment.storage, reliability.operating, reliability.storage]
