format: 1

rules:
  - id: link.bandwidth
    title: The lanes carry the picture
    severity: warning
    why: If they cannot at their highest rate, the lane count, the rate or the frame rate is misprinted.
    params:
      edp_payload: {value: 0.8, reason: DisplayPort sends ten bits for each eight.}
      fewest_bits: {value: 6, reason: "Bits per colour, where the sheet states none."}
    when: interface.type in ['eDP', 'MIPI'] and stated(link.lane_rate)
    otherwise: The sheet has no eDP or MIPI link without compression whose bit rate it states
    let:
      lanes: max(first(interface.channels, 0), first(link.at_best.data_pairs, 0))
      bits: 3 * first(interface.bit_depth, fewest_bits)
      shown: resolution.h * resolution.v * first(mode.frame_rate, timing.test_frame_rate.typ)
      # MIPI can rest in the blanking; DisplayPort keeps the pace of the pixel clock.
      pixels: first(mode.clock, shown) if interface.type == 'eDP' else shown
      needed: pixels * bits / 1 MHz
      carried: lanes * link.lane_rate * (edp_payload if interface.type == 'eDP' else 1)
      sum: "'{plural(lanes, \"lane\")} at {link.lane_rate} Mbit/s'"
    cases:
      - when: lanes == 0
        not_applicable: The sheet does not say how many lanes there are
      - when: true
        assert: needed <= carried
        arithmetic: "{pixels:MHz .1} × {bits} bits = {needed:.0} Mbit/s"
        message: The picture needs {needed:.0} Mbit/s, but {sum} carry {carried:.0}
        pass_message: The picture needs {needed:.0} Mbit/s, and {sum} carry {carried:.0}
    examples:
      pass:
        - &two_lanes
          interface.type: eDP
          interface.channels: 2
          interface.bit_depth: 8
          link.lane_rate: 2700
          timing.clock: 148.5 MHz
      fail:
        - {<<: *two_lanes, interface.channels: 1}
        - interface.type: MIPI
          interface.channels: 2
          link.lane_rate: 500
          resolution.h: 1080
          resolution.v: 1920
          timing.frame_rate: 60 Hz

  - id: link.dsi-clock
    title: The DSI clock's period fits its frequency
    severity: warning
    why: A host that is set up from one of the two rows is out of specification by the other.
    params:
      allowance: {value: 2 %, reason: A period is a rounded frequency turned over.}
    for_each:
      lowest: {clock: link.dsi_clock.min, period: link.dsi_period.max}
      typical: {clock: link.dsi_clock.typ, period: link.dsi_period.typ}
      highest: {clock: link.dsi_clock.max, period: link.dsi_period.min}
    when: stated(clock) and stated(period)
    otherwise: The sheet does not give both the frequency and the period of a DSI clock
    assert: agrees(1 / period, clock, allowance)
    message: The {subject} DSI clock is {clock}, but its period of {period} makes {1 / period:MHz}
    pass_message: The {subject} DSI clock of {clock} fits its period of {period}
    examples:
      pass: {link.dsi_clock: [100, null, 500], link.dsi_period: [2, null, 10]}
      fail: {link.dsi_clock: [100, null, 500], link.dsi_period: [2, null, 8]}

  - id: link.unit-interval
    title: A lane's rates lie within the range of its unit interval
    severity: warning
    why: A host that is set up from the rate is out of specification by the interval.
    params:
      allowance: {value: 2 %, reason: An interval is a rounded rate turned over.}
      slowest: {value: 80, reason: "Below 80 Mbit/s, a D-PHY lane is in its low-power mode."}
    for_each: each in laws.bit_rates
    subject: "{each.rate} Mbit/s"
    when: each.rate >= slowest and interval.min > 0
    otherwise: No rate of a lane stands beside the range of a unit interval
    let:
      interval: each.interval.figure
      least: 1000 ns / exact(interval.max)
      most: 1000 ns / exact(interval.min)
    assert: within(each.rate, least * (1 - allowance), most * (1 + allowance))
    message: A lane may run at {each.rate} Mbit/s, but a unit interval of {interval.min} to {interval.max} allows {least:.0} to {most:.0} ({each.interval.place})
    pass_message: "{each.rate} Mbit/s fits a unit interval of {interval.min} to {interval.max}"
    examples:
      pass: {laws.bit_rates: [&lane {rate: 500, interval: {figure: [2 ns, null, 12.5 ns], place: page 9}}]}
      fail: {laws.bit_rates: [{<<: *lane, rate: 850}]}

  - id: link.colours
    title: The number of colours follows from the bits
    severity: warning
    why: Buyers go by the colours and designers by the bits, and the two may end up with different panels.
    params:
      depths:
        value: [{bits: 6, colours: 262144}, {bits: 8, colours: 16777216}, {bits: 10, colours: 1073741824}, {bits: 12, colours: 68719476736}]
        reason: Each of red, green and blue has two to the power of the bits.
      others: {value: [65536, 16194277, 16581375, 1064332261], reason: "5-6-5 bits; and dithering, which loses a few levels of each colour."}
      cut_off: {value: 1 %, reason: "16,777,216 is printed as 16.7M."}
    for_each: each in laws.colours
    subject: "{each.printed}"
    # Any other count is a fragment, as of a number that a line break has cut.
    when: count(nearest) > 0
    otherwise: No number of colours was found
    let:
      is_rounded: low(each.count) < high(each.count)
      slack: cut_off if is_rounded else 0 %
      nearest: "[depth for depth in depths if agrees(each.count, depth.colours, 10 %)]"
      main: first([one for one in laws.colours if any(agrees(one.count, depth.colours, 10 %) for depth in depths)])
    pass_message: "{each.printed} colours fit the bits"
    cases:
      - when: not agrees(each.count, main.count, 10 %)
        assert: false
        message: The sheet gives {main.printed} colours on {main.place}, but {each.printed} on {each.place}
      - assert: agrees(each.count, first(nearest).colours, slack) or any(agrees(each.count, other, slack) for other in others)
        message: The sheet gives {each.printed} colours ({each.place}), but {first(nearest).bits} bits make {first(nearest).colours}
    examples:
      pass: {laws.colours: [&six {count: 262144, printed: "262,144", place: page 4}]}
      fail:
        - {laws.colours: [*six, {count: 16777216, printed: "16,777,216", place: page 5}]}
        - {laws.colours: [{count: 16772216, printed: "16,772,216", place: page 5}]}
