# How the terms of labels.yaml count. Any other term there is a tag of its own name.

# A row is about one of each. Its own cells decide, the last first; then its symbol, its unit, a cell that it
# shares with other rows, the rows above, and the headings.
choices:
  quantity:
    [voltage, current, frequency, period, temperature, luminance, uniformity, contrast, crosstalk, response, gamut,
     active_area, outline, pitch, resolution, diagonal, weight, interface]
  subject: [logic, backlight, touch]
  axis: [horizontal, vertical]
  piece: [total, active, blanking, front_porch, back_porch, sync_width, width_active]
  colour: [red, green, blue, white]
  coordinate: [x, y]
  edge: [rise, fall]
  state: [operating_temperature, storage_temperature]
  gate: [gate_on, gate_off]
  space: [ntsc, srgb]

# Terms that stand for several tags.
words:
  digital: [logic, digital]
  converter: [backlight, driver_input]
  light_bar: [backlight, emitter, light_bar]
  lamp: [backlight, emitter]
  pixel_clock: [clock, pixel_clock]
  pixel_rate: [clock, pixel_clock, pixel_rate, frequency]
  unit_interval: [bit_rate, unit_interval]
  gate_on: [other_rail, gate_on]
  gate_off: [other_rail, gate_off]
  horizontal_sync: [horizontal, sync]
  vertical_sync: [vertical, sync]
  frame_rate: [vertical, frequency]
  line_rate: [horizontal, frequency]
  rise_and_fall: [rise, fall]
  panel_size: [diagonal, panel_size]
  supply_voltage: [driver_input, voltage]
  perhaps_viewing_area: [active_area, perhaps_viewing_area]
  backlight_surface: [luminance, backlight_surface]
  enable_period: [enable, period]
  backlight_voltage_symbol: [backlight, voltage]
  backlight_current_symbol: [backlight, current]
  backlight_power_symbol: [backlight, power]

# A symbol says what the words leave open, and never contradicts them: makers reuse the same few letters.
symbols:
  logic_symbol: [logic, logic_symbol]
  supply_symbol: [driver_input]
  logic_current: [logic, logic_symbol, current]
  logic_power_symbol: [logic, logic_symbol, power]
  total_power_symbol: [total, power]
  forward_symbol: [forward_symbol]
  emitter_symbol: [emitter_symbol]
  clock_symbol: [clock]
  pixel_clock_symbol: [clock, pixel_clock]
  frame_rate_symbol: [vertical, frequency]
  line_rate_symbol: [horizontal, frequency]
  horizontal_symbol: [horizontal]
  vertical_symbol: [vertical]
  total_symbol: [total]
  active_symbol: [active]
  blanking_symbol: [blanking]
  front_porch_symbol: [front_porch]
  back_porch_symbol: [back_porch]
  sync_symbol: [sync_width]
  luminance_symbol: [luminance]
  uniformity_symbol: [uniformity]
  rise_symbol: [rise]
  fall_symbol: [fall]
  operating_symbol: [operating_temperature]
  storage_symbol: [storage_temperature]
  gate_on_symbol: [other_rail, gate_on]
  gate_off_symbol: [other_rail, gate_off]
  red_symbol: [red]
  green_symbol: [green]
  blue_symbol: [blue]
  white_symbol: [white]
  x_symbol: [x]
  y_symbol: [y]

# What a unit adds, by its kind.
units:
  voltage: voltage
  current: current
  power: power
  frequency: frequency
  temperature: temperature
  clocks: horizontal
  lines: vertical

# A row in a unit of any other kind is known to be something else.
kinds_of_facts: [none, length, mass, time, frequency, voltage, current, power, luminance, percent, temperature, clocks, lines]

# Words in brackets, a condition or a remark need no accounting for, except these.
binding: [transient, backlight, touch, absolute, analog, analog_symbol, io_rail, other_rail, link, byte_clock, idle, grey_to_grey, black]

# A row with such a word is known to be something else, unless a signature allows the word. Where the word is
# about certain parts of a sheet only, it is no more than unknown in the others.
others:
  touch: {is: a figure of the touch panel}
  analog_symbol: {is: another supply, supply: true}
  other_rail: {is: another supply, supply: true, about: [electrical, absolute]}
  gate_on: {is: another supply, supply: true, about: [electrical, absolute]}
  gate_off: {is: another supply, supply: true, about: [electrical, absolute]}
  logic_input: {is: a signal level, about: [electrical, absolute, timing]}
  control: {is: a control signal, about: [electrical, absolute, timing]}
  transient: {is: a disturbance}
  idle: {is: a figure at rest}
  not_running: {is: no running figure, about: [electrical, absolute, timing]}
  not_pixel_clock: {is: another clock, about: [timing]}
  link: {is: a figure of the link}
  byte_clock: {is: a count or a clock of bytes}
  bit_rate: {is: the link's bit rate}
  edge_timing: {is: the timing of an edge}
  driver_output: {is: an output of the driver, about: [timing]}
  sum_of_parts: {is: a sum of parts}
  viewing_angle: {is: a viewing angle}
  other_angle: {is: a figure at an angle}
  humidity: {is: a humidity}
  life: {is: a life time}
  inrush: {is: an inrush}
  ripple: {is: a ripple}
  pwm: {is: a figure of dimming, about: [electrical, absolute, timing]}
  duty: {is: a duty, about: [electrical, absolute, timing]}
  grey_to_grey: {is: a grey-to-grey response}
  not_uniformity: {is: another uniformity}
  other_optics: {is: another optical figure, about: [optical, general, absolute, electrical]}
  not_active_area: {is: another area, about: [general]}
  thickness: {is: a thickness}
  surface: {is: a surface temperature}
  black: {is: a figure of black}
  other_figure: {is: a figure that no rule needs}
