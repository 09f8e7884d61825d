# Frozen: what files of format 1 may rely on. Never edit an entry. Before you rewrite a rule that is not here, copy
# it here as it is. The names under `define` serve users' rules. A rule is evaluated only to recognise the
# fingerprint in a stored waiver; see former_fingerprints.py.
format: 1

define:
  # The sheet's clock is per channel if it is too slow to carry every pixel. That is settled from the sheet
  # alone and apart from the totals, since some sheets print the one per channel and the other whole.
  edid.clock_channels: max(timing.lvds_channels, first(timing.pixels_per_count, 1))
  edid.nominal_rate: >-
    timing.frame_rate.typ if known(timing.frame_rate.typ)
    else timing.test_frame_rate.typ if known(timing.test_frame_rate.typ) else 60 Hz
  edid.clock_is_whole: >-
    first(timing.clock.typ, timing.clock.min, timing.clock.max) >= resolution.h * resolution.v * edid.nominal_rate
  edid.pixels_per_clock: 1 if edid.clock_channels == 1 or edid.clock_is_whole else edid.clock_channels
  # The typical primaries as a triangle, for area() and inside(). Without a typical value, the middle of the limits.
  optical.triangle: >-
    [first(each.typ, (each.min + each.max) / 2)
    for each in [optical.red_x, optical.red_y, optical.green_x, optical.green_y, optical.blue_x, optical.blue_y]]
  # Pairs that have both of their pins, and pins that have no partner.
  pins.data_pairs: count(p for p in pins.pairs if p.role == 'data' and p.halves > 1)
  pins.clock_pairs: count(p for p in pins.pairs if p.role == 'clock' and p.halves > 1)
  pins.lone_halves: "[p.pins for p in pins.pairs if p.role != 'aux' and p.halves == 1]"
  # The active counts. A count that is printed in one column holds in all.
  timing.active_clocks: first(timing.h_active.typ, timing.h_active.min, timing.h_active.max)
  timing.active_lines: first(timing.v_active.typ, timing.v_active.min, timing.v_active.max)
  # The typical totals; where a sheet prints none, active plus blanking.
  timing.total_clocks: first(timing.h_total.typ, timing.active_clocks + timing.h_blanking.typ)
  timing.total_lines: first(timing.v_total.typ, timing.active_lines + timing.v_blanking.typ)
  # The panel is scanned at right angles to the way that its resolution is stated.
  timing.rotated: >-
    known(timing.active_lines) and timing.active_lines != resolution.v and timing.active_lines == resolution.h
    and not (known(timing.active_clocks) and timing.active_clocks == resolution.h)
  timing.line_pixels: resolution.v if timing.rotated else resolution.h
  # The stated LVDS channels. Other links, and a sheet that states none, count as one.
  timing.lvds_channels: first(interface.channels, 1) if first(interface.type, 'LVDS') == 'LVDS' else 1
  # How many pixels one horizontal count stands for: 1 if the counts are whole, 2 if per channel of two.
  timing.pixels_per_count: >-
    1 if not stated(resolution.h)
    else round(timing.line_pixels / timing.active_clocks)
    if known(timing.active_clocks) and timing.active_clocks < timing.line_pixels
    else timing.lvds_channels if timing.total_clocks < timing.line_pixels
    else 1
  # What a rate that follows from the totals is multiplied by, where the clock is printed on the other basis.
  timing.mixed_factor: timing.pixels_per_count if timing.pixels_per_count > 1 else 1 / timing.lvds_channels

rules:
  - id: edid.resolution
    severity: error
    for_each: each in edids
    subject: "{each.prefix}preferred timing"
    let:
      h: each.preferred.h.active
      v: each.preferred.v.active
      sideways: known(h * v * resolution.h * resolution.v) and h != v and h == resolution.v and v == resolution.h
    assert: h == resolution.h and v == resolution.v
    message: "The preferred timing of {each.name} is {h} × {v}, but the panel has {resolution.h} × {resolution.v} pixels"
    cases:
      - when: sideways and timing.rotated
        assert: true
      - when: sideways
        severity: warning
      - when: true

  - id: edid.timing
    severity: error
    params:
      refresh_allowance:
        value: 0.5 Hz
        reason: A rate is named by its whole number, and 60.05 Hz is what a sheet with a maximum of 60 Hz means.
    for_each: each in edids
    let:
      mode: each.preferred
      limited: known(each.name) and (stated(lower) or stated(upper))
      range: >-
        '{lower:bare} to {upper}' if known(lower) and known(upper)
        else 'at least {lower}' if known(lower) else 'at most {upper}'
    otherwise: The sheet gives no minimum or maximum for the timing, and a typical value is no range
    checks:
      - subject: "{each.prefix}pixel clock"
        let:
          lower: timing.clock.min
          upper: timing.clock.max
          share: edid.pixels_per_clock
          shown: "'{mode.clock}' if share == 1 else '{mode.clock}, or {mode.clock / share:MHz} on each of {share} channels'"
        when: limited
        assert: within(mode.clock / share, lower, upper)
        message: "The pixel clock of {each.name} is {shown}, but the sheet allows {range}"
      - subject: "{each.prefix}horizontal total"
        let:
          lower: first(timing.h_total.min, timing.active_clocks + timing.h_blanking.min if by_blanking else timing.h_total.min)
          upper: first(timing.h_total.max, timing.active_clocks + timing.h_blanking.max if by_blanking else timing.h_total.max)
          by_blanking: not known(timing.h_front_porch)
          share: timing.pixels_per_count
          shown: "'{mode.h.total}' if share == 1 else '{mode.h.total}, or {mode.h.total / share} on each of {share} channels'"
        when: limited
        assert: within(mode.h.total / share, lower, upper)
        message: "The horizontal total of {each.name} is {shown}, but the sheet allows {range}"
      - subject: "{each.prefix}vertical total"
        let:
          lower: first(timing.v_total.min, timing.active_lines + timing.v_blanking.min if by_blanking else timing.v_total.min)
          upper: first(timing.v_total.max, timing.active_lines + timing.v_blanking.max if by_blanking else timing.v_total.max)
          by_blanking: not known(timing.v_front_porch)
        when: limited
        assert: within(mode.v.total, lower, upper)
        message: "The vertical total of {each.name} is {mode.v.total}, but the sheet allows {range}"
      - subject: "{each.prefix}refresh rate"
        let:
          lower: timing.frame_rate.min
          upper: timing.frame_rate.max
        when: limited
        assert: within(mode.refresh, lower - refresh_allowance, upper + refresh_allowance)
        arithmetic: "{mode.clock} ÷ ({mode.h.total} × {mode.v.total}) = {mode.refresh:Hz .2}"
        message: "The preferred timing of {each.name} runs at {mode.refresh:Hz .2}, but the sheet allows {range}"

  - id: geometry.diagonal
    severity: error
    params:
      allowance:
        value: 0.2 %
        reason: A diagonal in millimetres is worked out from rounded sides, and often cut off.
      inch_class:
        value: 1 %
        reason: An inch class is nominal; 15.55 inches are sold as 15.6.
      loose_class:
        value: 3 %
        reason: Module makers stretch a class this far, which is only a warning.
    let:
      actual: hypot(active_area.width.typ, active_area.height.typ)
      area_text: "'{active_area.width.typ:bare} × {active_area.height.typ}'"
    checks:
      - subject: millimetres
        let:
          printed: diagonal.mm.typ
          converted_class: printed == round(printed / 0.1 inch) * 0.1 inch
        when: stated(printed)
        assert: agrees(printed, actual, allowance) or (converted_class and agrees(printed, actual, inch_class))
        arithmetic: "√({active_area.width.typ:bare}² + {active_area.height.typ:bare}²) = {actual:mm .1}"
        message: "{area_text} has a diagonal of {actual:mm .1}, but the sheet gives {printed}"
      - subject: inches
        let:
          printed: diagonal.inch.typ
          whole_class: mod(printed, 1 inch) == 0 and printed >= 15 inch and agrees(exact(printed), actual, 0.55 inch)
        when: stated(printed)
        assert: agrees(printed, actual, inch_class) or whole_class
        arithmetic: "√({active_area.width.typ:bare}² + {active_area.height.typ:bare}²) ÷ 25.4 = {actual:inch .2}"
        message: "{area_text} has a diagonal of {actual:inch .2}, but the sheet gives {printed}"
        cases:
          - when: agrees(printed, actual, loose_class)
            severity: warning
          - when: true
    when: stated(diagonal.mm) or stated(diagonal.inch)
    otherwise: The sheet states no diagonal

  - id: optical.primaries
    severity: error
    params:
      regions:
        reason: Wide enough for any display, from a pale reflective panel to the BT.2020 primaries.
        value:
          - {colour: red, left: 0.40, right: 0.74, bottom: 0.24, top: 0.42}
          - {colour: green, left: 0.10, right: 0.42, bottom: 0.40, top: 0.85}
          - {colour: blue, left: 0.10, right: 0.25, bottom: 0.005, top: 0.29}
          - {colour: white, left: 0.22, right: 0.42, bottom: 0.22, top: 0.44}
    checks:
      - for_each:
          red: {across: optical.red_x, up: optical.red_y}
          green: {across: optical.green_x, up: optical.green_y}
          blue: {across: optical.blue_x, up: optical.blue_y}
          white: {across: optical.white_x, up: optical.white_y}
        let:
          x: first(across.typ, (across.min + across.max) / 2)
          y: first(up.typ, (up.min + up.max) / 2)
          region: first(each for each in regions if each.colour == subject)
        when: stated(across) or stated(up)
        otherwise: The optical table states no chromaticity
        assert: within(x, region.left, region.right) and within(y, region.bottom, region.top)
        message: >-
          The table puts {subject} at ({x}, {y}), but a display's {subject} has x from {region.left} to
          {region.right} and y from {region.bottom} to {region.top}
      - subject: white among the primaries
        let:
          x: first(optical.white_x.typ, (optical.white_x.min + optical.white_x.max) / 2)
          y: first(optical.white_y.typ, (optical.white_y.min + optical.white_y.max) / 2)
        when: known(x + y) and known(sum(optical.triangle)) and count(optical.triangle) == 6
        assert: inside(x, y, optical.triangle)
        message: The table's white, ({x}, {y}), lies outside the triangle of its primaries, so they cannot mix it
      - for_each:
          - each in edids
          - red: {x: each.red_x, y: each.red_y}
            green: {x: each.green_x, y: each.green_y}
            blue: {x: each.blue_x, y: each.blue_y}
            white: {x: each.white_x, y: each.white_y}
        subject: "{each.prefix}EDID {subject}"
        let:
          region: first(r for r in regions if r.colour == subject)
          blank: max(each.red_x, each.red_y, each.green_x, each.green_y, each.blue_x, each.blue_y) <= 0
        cases:
          - when: known(blank) and blank and subject == 'red'
            assert: false
            message: The primaries in {each.name} are all zero
          - when: known(blank) and blank and (subject != 'white' or x + y <= 0)
            not_applicable: The primaries in {each.name} are all zero
          - assert: within(x, region.left, region.right) and within(y, region.bottom, region.top)
            message: >-
              {each.name} puts {subject} at ({x:.3}, {y:.3}), but a display's {subject} has x from {region.left} to
              {region.right} and y from {region.bottom} to {region.top}
      - for_each: each in edids
        subject: "{each.prefix}EDID white among the primaries"
        let:
          triangle: "[each.red_x, each.red_y, each.green_x, each.green_y, each.blue_x, each.blue_y]"
        when: known(sum(triangle) + each.white_x + each.white_y) and sum(triangle) > 0
        assert: inside(each.white_x, each.white_y, triangle)
        message: The white of {each.name}, ({each.white_x:.3}, {each.white_y:.3}), lies outside the triangle of its primaries

  - id: optical.gamut
    severity: warning
    params:
      allowance: {value: 3 %, reason: "Gamuts are sold in round classes, such as 45 % and 72 %."}
      ntsc: {value: [0.67, 0.33, 0.21, 0.71, 0.14, 0.08], reason: The NTSC primaries of 1953.}
      srgb: {value: [0.64, 0.33, 0.30, 0.60, 0.15, 0.06], reason: The sRGB primaries.}
    for_each:
      NTSC: {claim: optical.gamut_ntsc, reference: ntsc}
      sRGB: {claim: optical.gamut_srgb, reference: srgb}
    let:
      share: area(optical.triangle) / area(reference)
      covered: overlap(optical.triangle, reference) / area(reference)
      uniform: area_uv(optical.triangle) / area_uv(reference)
      others: "'{covered:% .1} covered, {uniform:% .1} in u′, v′'"
    when: stated(claim) and count(optical.triangle) == 6
    otherwise: The sheet does not state both a gamut and the three primaries
    arithmetic: "{area(optical.triangle):.4} ÷ {area(reference):.4} = {share:% .1}"
    cases:
      - when: not stated(uniform)
        not_applicable: The primaries are no colours, so they span no gamut
      - when: stated(claim.typ)
        assert: any(agrees(each, exact(claim.typ), allowance) for each in [share, covered, uniform])
        message: The primaries span {share:% .1} of {subject} ({others}), but the sheet states {claim.typ}
      - assert: max(share, uniform) + allowance >= claim.min
        message: The primaries span {share:% .1} of {subject} ({others}), but the sheet promises at least {claim.min}

  - id: optical.uniformity-form
    severity: warning
    params:
      largest_ratio:
        value: 5
        reason: No panel is five times as bright in one place as in another, so a larger figure is a percentage.
    checks:
      - for_each: &limits
          5-point: {limit: optical.uniformity_5, points: 5}
          9-point: {limit: optical.uniformity_9, points: 9}
          13-point: {limit: optical.uniformity_13, points: 13}
          17-point: {limit: optical.uniformity_17, points: 17}
          stated: {limit: optical.uniformity, points: 0}
        let:
          figure: first(limit.max, limit.min, limit.typ)
          form: optical.uniformity_form
          ratio: digits(figure) / 100 if digits(figure) > largest_ratio else digits(figure)
          higher_is_better: form == 'min/max'
        when: stated(limit)
        otherwise: The sheet states no uniformity
        cases:
          - when: unit(figure) == '%' and digits(figure) <= largest_ratio and not (known(form) and form == '(max-min)/max')
            assert: false
            message: The {subject} uniformity is printed as {figure}, but {digits(figure)} is a ratio, and has no unit
          - when: not stated(form)
            not_applicable: The sheet gives no formula for the uniformity
          - when: ratio < 1 if form == 'max/min' else ratio > 1
            assert: false
            message: The {subject} uniformity is {limit}, but {form} is never {'below' if form == 'max/min' else 'above'} 1 (100 %)
          - when: known(limit.min) != known(limit.max) and known(limit.min) != higher_is_better
            assert: false
            message: >-
              The {subject} uniformity is {limit}, but under {form} a worse panel has a
              {'lower' if higher_is_better else 'higher'} figure, so that limit rejects the best ones
          - assert: true
      - for_each: *limits
        when: known(limit) and known(optical.uniformity_points) and points > optical.uniformity_points
        assert: false
        message: The table has a {subject} uniformity, but its definition covers only {optical.uniformity_points} points

  - id: pins.channel-count
    severity: error
    required: true
    params:
      fewest_pairs: {value: 3, reason: An LVDS channel carries 6-bit colour on three data pairs.}
      most_pairs: {value: 6, reason: It carries 12-bit colour on six.}
    let:
      n: interface.channels
      link: interface.type
      noun: "'channel' if link == 'LVDS' else 'lane'"
      data: pins.data_pairs
      clocks: pins.clock_pairs
      any_data: count(p for p in pins.pairs if p.role == 'data')
      any_clocks: count(p for p in pins.pairs if p.role == 'clock')
      lvds_fits: clocks > 0 and mod(data, clocks) == 0 and fewest_pairs <= data / clocks <= most_pairs
      implied: clocks if link == 'LVDS' else data
      fits: >-
        clocks == n and lvds_fits if link == 'LVDS'
        else data == n if link == 'eDP'
        else clocks > 0 and n in [data, data / clocks]
      would_fit: >-
        any_clocks == n and mod(any_data, n) == 0 and fewest_pairs <= any_data / n <= most_pairs if link == 'LVDS'
        else any_data == n and (link == 'eDP' or any_clocks > 0)
      odd_ones: "[p.pins for p in pins.pairs if p.role != 'aux' and (p.plus == 0 or p.plus != p.minus)]"
      found: >-
        '{plural(data, "data pair")}' if link == 'eDP'
        else '{plural(clocks, "clock pair")} and {plural(data, "data pair")}'
      remark: "'' if count(odd_ones) == 0 else '; not a + and a − by name: {odd_ones}'"
      wanted: >-
        '{plural(n, "clock pair")} and {fewest_pairs} to {most_pairs} data pairs for each' if link == 'LVDS'
        else '{plural(n, "data pair")}' if link == 'eDP'
        else 'a clock pair and {plural(n, "data pair")}'
    cases:
      - when: known(link) and link == 'RGB'
        not_applicable: A parallel RGB interface has no channels or lanes
      - when: not known(pins.last)
        assert: pins.last > 0
      - when: not stated(link)
        not_applicable: The interface is not stated to be LVDS, eDP or MIPI
      - when: any_data + any_clocks == 0 and count(p for p in pins if p.role == 'rgb') == 0
        unchecked: The interface is {link}, but no differential pair was recognised among the {pins.last} pins
      - when: not stated(n)
        not_applicable: No {noun} count is stated; the pin table has {found}, which implies {plural(implied, noun)}{remark}
      - when: not fits and would_fit
        unchecked: >-
          The pin table has {found}. It makes the stated {plural(n, noun)} only with {pins.lone_halves},
          whose other half is missing or was misread
      - when: not fits and n in [2 * implied, 4 * implied] and (lvds_fits and implied >= 2 if link == 'LVDS' else implied >= 4)
        unchecked: >-
          The first connector has {found}, for {implied} of the stated {n} {noun}s. The others may be on a further
          connector, which is not read
      - assert: fits
        message: The sheet states {n} {link} {noun}{'' if n == 1 else 's'}, which takes {wanted}, but the pin table has {found}{remark}

  - id: pins.bit-depth
    severity: error
    let:
      bits: interface.bit_depth
      pairs: pins.data_pairs / pins.clock_pairs
      lines: count(p for p in pins if p.role == 'rgb')
    when: interface.type in ['LVDS', 'RGB']
    otherwise: On {interface.type}, the number of lanes does not depend on the colour depth
    cases:
      - when: not known(bits * pins.last)
        assert: bits * pins.last > 0
      - when: interface.type == 'RGB' and lines < 18
        not_applicable: The pin table has {lines} colour data pins, so the colours do not each have a full bus
      - when: interface.type == 'RGB'
        severity: warning
        assert: lines >= 3 * bits
        message: "{bits} bits per colour take {3 * bits} data pins, but the pin table has {lines}"
      - when: pins.clock_pairs == 0 or count(pins.lone_halves) > 0 or mod(pins.data_pairs, pins.clock_pairs) != 0
        unchecked: The pin table's {plural(pins.data_pairs, 'data pair')} and {plural(pins.clock_pairs, 'clock pair')} do not make whole channels
      - when: pairs == bits / 2 + 1
        severity: warning
        assert: false
        message: Each channel has {pairs} data pairs, which carry {2 * pairs} bits per colour, but the sheet states {bits}
      - assert: pairs == bits / 2
        arithmetic: "{pins.data_pairs} ÷ {pins.clock_pairs} = {pairs}"
        message: "{bits} bits per colour take {bits / 2} data pairs a channel, but the pin table has {pairs}"

  - id: power.absolute-maximum
    severity: error
    params:
      one_string:
        value: 15 mA
        reason: >-
          An LED string takes at least this. A typical current of two strings or more that is above the rating
          is the whole backlight's, and the rating one LED's.
      one_led:
        value: 15 %
        reason: A typical backlight voltage this far above its rating is a string's, and the rating one LED's.
      rails:
        value: [AVDD, AVEE, VDDA, VGH, VGL, VGG, VEE, VON, VOFF, VCOM, VSP, VSN, VCI, IOVCC, IOVDD, VDDIO, VDDI]
        reason: Symbols that mean one supply wherever they stand. Vin, for one, does not.
    checks:
      - for_each:
          logic supply: {operating: power.vdd, rating: absolute.vdd, per_led: false}
          LED driver supply: {operating: backlight.supply, rating: absolute.backlight_supply, per_led: false}
          backlight voltage:
            operating: backlight.voltage
            rating: absolute.backlight_voltage
            per_led: usual > rating.max * (1 + one_led)
          backlight current:
            operating: backlight.current
            rating: absolute.backlight_current
            per_led: usual > rating.max and usual >= 2 * one_string and rating.max >= one_string
        let:
          usual: first(operating.typ, operating.max, operating.min)
          highest: max(figures(operating))
          lowest: min(figures(operating))
        when: stated(operating) and (stated(rating.max) or stated(rating.min))
        otherwise: No supply has both an operating range and an absolute rating
        cases:
          - when: known(lowest) and known(rating.min) and lowest < rating.min
            assert: false
            message: The {subject} may be as low as {lowest} in operation, below its absolute minimum of {rating.min}
          - when: per_led
            not_applicable: The {subject} of {usual} and its rating of {rating.max} seem to be for the whole backlight and for one LED
          - assert: all(each <= rating.max for each in columns(operating))
            message: The {subject} may reach {highest} in operation, above its absolute maximum of {rating.max}
      - for_each: rail in ratings
        subject: "{rail.symbol}"
        when: rail.symbol in rails and known(rail.operating) and known(max(limits) - max(values))
        let:
          values: figures(rail.operating)
          limits: "[each for each in [rail.absolute.min, rail.absolute.max] if known(each)]"
        message: "{rail.symbol} operates at {rail.operating}, outside its absolute rating of {rail.absolute}"
        cases:
          - when: count(limits) == 2
            assert: min(limits) <= min(values) and max(values) <= max(limits)
          - when: digits(first(limits)) * digits(first(values)) > 0 and abs(digits(first(limits))) > 1
            assert: all(abs(each) <= abs(first(limits)) for each in values)

  - id: table.order
    severity: error
    params:
      always_rising:
        value: [optical.luminance, optical.contrast, optical.response, optical.rise, optical.fall, power., weight, timing.frame_rate]
        reason: No convention lists these the other way round, so two falling figures are an error here.
    for_each: row in rows
    subject: "{row.label}"
    let:
      least: row.figure.min
      typical: row.figure.typ
      most: row.figure.max
      printed: count(figures(row.figure))
      rising: first(least <= typical, true) and first(typical <= most, true) and first(least <= most, true)
      falling: first(least >= typical, true) and first(typical >= most, true) and first(least >= most, true)
      offsets: printed == 3 and abs(exact(least)) == abs(exact(most)) and least < 0 and abs(most) < abs(typical) / 2
    when: printed > 1
    otherwise: No row has two figures to compare
    assert: false
    message: "“{row.label}” is out of order: {row.figure}"
    cases:
      - when: rising
        assert: true
      - when: offsets and most > 0 and 0 < digits(typical) < 1
        assert: true
      - when: offsets
        severity: warning
        message: "“{row.label}” has {row.figure}: its min and max are no limits, and may be meant as a tolerance"
      - when: falling and not (printed == 2 and any(starts_with(row.key, each) for each in always_rising))
        severity: warning
        message: "“{row.label}” is in falling order: {row.figure}"
      - when: row.ocr
        severity: warning
        message: "“{row.label}” is out of order as OCR read it: {row.figure}"
      - when: true

  - id: table.summary
    severity: error
    params:
      not_compared:
        value: [optical.drive_current, backlight.voltage, backlight.current, timing.test_frame_rate, optical.uniformity_points]
        reason: Test conditions, and figures that may be per LED, per string or for the whole backlight.
      depends_on_conditions:
        value: [power.logic, power.idd, outline.width, outline.height, diagonal.inch, interface.bit_depth]
        reason: >-
          These differ with the test pattern, with brackets and boards, with the size class or with dithering, so
          a difference is only a warning.
      efficiency:
        value: 65 %
        reason: A summary often gives the backlight's power before its driver, and the table that of the LEDs.
    for_each: again in restatements
    let:
      one: again.governing
      two: again.other
      in_passing: "'prose' in [one.origin, two.origin]"
    when: again.key not in not_compared and 'condition' not in [one.origin, two.origin]
    otherwise: No fact is stated twice
    checks:
      - for_each:
          min: {a: one.figure.min, b: two.figure.min}
          typ: {a: one.figure.typ, b: two.figure.typ}
          max: {a: one.figure.max, b: two.figure.max}
        subject: "{again.title} {subject}"
        when: known(a) and known(b)
        let:
          what: "'{again.title}' if subject == 'typ' else '{subject} {again.title}'"
          lone_match: >-
            subject == 'typ' and (
            (count(figures(two.figure)) == 1 and any(exact(b) == exact(each) for each in figures(one.figure)))
            or (count(figures(one.figure)) == 1 and any(exact(a) == exact(each) for each in figures(two.figure))))
          last_digit: a == b and exact(a) != exact(b) and high(a) - low(a) == high(b) - low(b)
        assert: false
        message: The {what} is {a} in {one.place}, but {b} in {two.place}
        cases:
          - when: last_digit
            severity: warning
          - when: a == b or (unit(a) != unit(b) and digits(a) == digits(b))
            assert: true
          - when: lone_match
            assert: true
          - when: again.key == 'power.backlight' and two.origin == 'summary' and efficiency * b <= a < b
            not_applicable: The backlight's {b} in {two.place} may include the driver, and the {a} in {one.place} not
          - when: in_passing or again.key in depends_on_conditions
            severity: warning
          - when: true
      - subject: "{again.title}"
        when: again.key == 'interface.type' and known(one.text) and known(two.text)
        assert: one.text == two.text
        message: The {again.title} is {one.text} in {one.place}, but {two.text} in {two.place}
        cases:
          - when: in_passing
            severity: warning
          - when: true

  - id: timing.pixel-clock
    severity: error
    required: true
    params:
      allowance:
        value: 0 %
        reason: The printed precision is allowance enough; 60 Hz already stands for 59.5 to 60.5.
      period_allowance:
        value: 1 %
        reason: A period such as 16.67 ms is a rounded rate turned over, and not as precise as it looks.
    let:
      h: timing.total_clocks
      v: timing.total_lines
      clock: first(timing.clock.typ, 1 / timing.clock_period.typ)
      stated_rate: first(timing.frame_rate.typ, 1 / timing.frame_period.typ)
      rate: first(stated_rate, timing.test_frame_rate.typ)
      from_period: not known(timing.clock.typ) or (known(stated_rate) and not known(timing.frame_rate.typ))
      slack: max(allowance, period_allowance) if from_period else allowance
      plain: h * v * rate
      guide: h * v * first(rate, timing.frame_rate.max, 60 Hz)
      printed: first(clock, timing.clock.max, guide)
      other: timing.mixed_factor
      mixed: >-
        (printed > 1.4 * guide and other > 1 and printed > sqrt(other) * guide)
        or (printed < 0.7 * guide and other < 1 and printed < sqrt(other) * guide)
      factor: other if mixed else 1
      needed: plain * factor
      implied: clock / factor / (h * v)
      share: timing.pixels_per_count
      scaling: "'' if not mixed else ' × {factor}' if factor > 1 else ' ÷ {1 / factor}'"
      basis: >-
        '' if not known(share) or not known(timing.lvds_channels)
        else ' (totals per channel, clock for all {share} channels)' if mixed and factor > 1
        else ' (totals whole, clock per channel of {timing.lvds_channels})' if mixed
        else ' (clock and totals per channel of {share})' if share > 1
        else ' (clock and totals whole, for all {timing.lvds_channels} channels)' if timing.lvds_channels > 1
        else ''
      sum_text: "'{h} × {v} × {rate}{scaling}'"
    assert: agrees(clock, needed, slack)
    arithmetic: "{sum_text} = {needed:MHz .2} ({needed:MHz .2 range} at the printed precision)"
    message: "{sum_text} needs {needed:MHz .2}, but the sheet gives {clock:MHz}{basis}{'; that clock makes {implied:Hz .2}' if known(implied) else ''}"
    cases:
      - when: unread(h) or unread(v) or unread(clock) or unread(stated_rate)
        unchecked: "{why(h * v * stated_rate / clock)}"
      - when: not known(h) and known(clock * timing.line_period.typ)
        not_applicable: >-
          The timing is stated in time, not in counts; {clock:MHz} and a line of {timing.line_period.typ}
          imply a horizontal total of {clock * timing.line_period.typ:.0} clocks
      - when: not known(h * v)
        not_applicable: "{why((timing.h_total.typ if not known(h) else 1) * (timing.v_total.typ if not known(v) else 1))}"
      - when: known(clock) and not known(stated_rate) and unread(implied)
        unchecked: "{why(implied)}"
      - when: known(clock) and not known(stated_rate) and known(within(implied, timing.frame_rate))
        assert: within(implied, timing.frame_rate)
        arithmetic: "{clock:MHz} ÷ ({h} × {v}{scaling}) = {implied:Hz .2}"
        message: "{clock:MHz} and totals of {h} × {v} make {implied:Hz .2}, outside the frame rate of {timing.frame_rate}{basis}"
      - when: known(clock) and not known(rate)
        not_applicable: "No typical frame rate is stated; {clock:MHz} and totals of {h} × {v} imply {implied:Hz .2}{basis}"
      - when: not known(rate)
        not_applicable: Neither a typical pixel clock nor a typical frame rate is stated
      - when: not known(clock) and known(stated_rate) and known(within(needed, timing.clock))
        assert: within(needed, timing.clock)
        message: "{sum_text} needs {needed:MHz .2}, outside the sheet's {timing.clock}{basis}"
      - when: not known(clock)
        not_applicable: "No typical pixel clock is stated; {sum_text} implies {needed:MHz .2}{basis}"
      - when: >-
          (agrees(2 * clock, plain, slack) or agrees(4 * clock, plain, slack))
          and first(interface.type, 'LVDS') == 'LVDS' and not stated(interface.channels) and share == 1
        unchecked: >-
          {sum_text} needs {plain:MHz .2}. The sheet's {clock:MHz} fits only if it is per channel of
          {round(plain / clock)}, and the channel count (interface.channels) is not stated
      - when: >-
          known(interface.type) and interface.type == 'MIPI' and known(interface.channels)
          and any(agrees(clock * interface.channels, plain * n, slack) for n in [9, 12, 18, 24])
        not_applicable: "The stated {clock:MHz} is the clock of the MIPI link; {sum_text} implies a pixel clock of {plain:MHz .2}"
      - when: not known(stated_rate)
        severity: warning
        message: >-
          No frame rate is specified, and {clock:MHz} with totals of {h} × {v} makes {implied:Hz .2}, not the
          {rate} of the test conditions{basis}
      - when: true

  - id: timing.blanking
    severity: error
    for_each:
      - horizontal: {totals: timing.h_total, actives: timing.h_active, blankings: timing.h_blanking, fronts: timing.h_front_porch, syncs: timing.h_sync, lone: timing.active_clocks, parts: timing.lvds_channels}
        vertical: {totals: timing.v_total, actives: timing.v_active, blankings: timing.v_blanking, fronts: timing.v_front_porch, syncs: timing.v_sync, lone: timing.active_lines, parts: 1}
      - typ: {total: totals.typ, active: lone, blanking: blankings.typ, front: fronts.typ, sync: syncs.typ, typical: true}
        min: {total: totals.min, active: "first(actives.min, lone)", blanking: blankings.min, front: fronts.min, sync: syncs.min, typical: false}
        max: {total: totals.max, active: "first(actives.max, lone)", blanking: blankings.max, front: fronts.max, sync: syncs.max, typical: false}
    let:
      lead_in: >-
        known(fronts.typ + blankings.typ + totals.typ + lone)
        and (totals.typ - lone - blankings.typ - fronts.typ) in [0, first(syncs.typ, 0)]
    assert: active + blanking == total
    arithmetic: "{active} + {blanking} = {active + blanking}"
    message: "{subject}: {active} active + {blanking} blanking is {active + blanking}, but the total is {total}"
    cases:
      - when: not stated(blanking) and (not typical or total < active < total * parts)
        severity: warning
        <<: &longer
          assert: total >= active
          arithmetic: "{total} − {active} = {total - active}"
          message: "{subject}: the total of {total} is less than the {active} active"
      - when: not stated(blanking)
        <<: *longer
      - when: active + blanking != total and lead_in
        severity: warning
        assert: (total - active - blanking - front) in [0, first(sync, 0)]
        arithmetic: "{active} + {blanking} + {front} = {active + blanking + front}"
        message: "{subject}: {active} active + {blanking} blanking + {front} front porch is {active + blanking + front}, but the total is {total}"
      - when: not typical
        severity: warning
      - when: typical

  - id: timing.porches
    severity: error
    for_each:
      horizontal: {front: timing.h_front_porch.typ, sync: timing.h_sync.typ, back: timing.h_back_porch.typ, total: timing.h_total.typ, active: timing.active_clocks, printed: timing.h_blanking.typ}
      vertical: {front: timing.v_front_porch.typ, sync: timing.v_sync.typ, back: timing.v_back_porch.typ, total: timing.v_total.typ, active: timing.active_lines, printed: timing.v_blanking.typ}
    let:
      blanking: >-
        printed if known(printed) and printed in [front + back, front + back + first(sync, 0)]
        else first(total - active, printed)
    when: stated(front + back)
    otherwise: The sheet does not state typical front and back porches
    cases:
      - when: front + back == blanking
        assert: true
        arithmetic: "{front} + {back} = {blanking}"
      - when: not stated(sync) and front + back < blanking
        not_applicable: "No typical {subject} sync width is stated; the porches leave {blanking - front - back} of the blanking for it"
      - when: true
        assert: front + first(sync, 0) + back == blanking
        arithmetic: "{front} + {first(sync, 0)} + {back} = {front + first(sync, 0) + back}"
        message: >-
          The {subject} front porch {front}{', sync {sync}' if known(sync) else ''} and back porch {back} make
          {front + first(sync, 0) + back}, but the blanking is {blanking}

  - id: timing.active
    severity: error
    params:
      padding:
        value: 2
        reason: Some 1366-pixel panels take 1368, so that the line divides evenly; that is only a warning.
    checks:
      - subject: horizontal
        let:
          active: timing.active_clocks
          pixels: timing.line_pixels
          share: round(pixels / active)
        when: stated(active)
        otherwise: The sheet states no active counts
        cases:
          - when: active == pixels
            assert: true
          - when: active == 3 * pixels and first(interface.type, 'RGB') == 'RGB'
            assert: true
          - when: active * share == pixels and share == interface.channels
            assert: true
            arithmetic: "{active} × {share} = {pixels}"
          - when: >-
              active * share == pixels and share in [2, 4, 8, 16]
              and not (stated(interface.channels) and first(interface.type, 'LVDS') == 'LVDS')
            not_applicable: "{active} active clocks for {pixels} pixels imply {share} pixels a clock, which the sheet does not state"
          - when: any(pixels < active * n <= pixels + padding for n in [1, timing.lvds_channels])
            severity: warning
            assert: false
            message: "{active} active clocks are a little more than a line of {pixels} pixels takes"
          - when: known(pixels)
            assert: false
            message: >-
              {active} active clocks are not the {pixels} pixels of a line{', nor their share on each of
              {timing.lvds_channels} channels' if timing.lvds_channels > 1 else ''}
      - subject: vertical
        let:
          lines: resolution.h if timing.rotated else resolution.v
        when: stated(timing.active_lines)
        otherwise: The sheet states no active counts
        assert: timing.active_lines == lines
        message: "{timing.active_lines} active lines are not the vertical resolution of {resolution.v}"

  - id: timing.line-rate
    severity: error
    params:
      allowance:
        value: 1 %
        reason: Sheets derive these figures from one another's rounded values, and often cut digits off.
    let:
      clock: timing.clock.typ
      period: timing.clock_period
      line_rate: first(timing.line_rate.typ, 1 / timing.line_period.typ)
      line: "'{timing.line_rate.typ}' if known(timing.line_rate.typ) else 'a line of {timing.line_period.typ}'"
      frame_rate: first(timing.frame_rate.typ, 1 / timing.frame_period.typ)
    checks:
      - subject: line rate
        let:
          plain: line_rate * timing.total_clocks
          mixed: not agrees(clock, plain, allowance) and agrees(clock, plain * timing.mixed_factor, allowance)
          needed: plain * timing.mixed_factor if first(mixed, false) else plain
        when: stated(line_rate)
        otherwise: The sheet states no typical line rate or period
        assert: agrees(clock, needed, allowance)
        arithmetic: "{line_rate:kHz} × {timing.total_clocks} = {plain:MHz}"
        message: "{timing.total_clocks} clocks at {line} need {needed:MHz}, but the sheet gives {clock}"
      - subject: lines in a frame
        when: stated(line_rate) and stated(frame_rate)
        assert: agrees(line_rate / timing.total_lines, frame_rate, allowance)
        arithmetic: "{line_rate:kHz} ÷ {timing.total_lines} = {line_rate / timing.total_lines:Hz}"
        message: "{timing.total_lines} lines at {line} make {line_rate / timing.total_lines:Hz}, but the frame rate is {frame_rate:Hz}"
      - for_each:
          line period: {time: timing.line_period.typ, rate: timing.line_rate.typ}
          frame period: {time: timing.frame_period.typ, rate: timing.frame_rate.typ}
        when: stated(time) and stated(rate)
        assert: agrees(1 / time, rate, allowance)
        arithmetic: "1 ÷ {time} = {1 / time}"
        message: "A {subject} of {time} is {1 / time}, but the sheet gives {rate}"
      - subject: clock period
        when: stated(period.typ)
        assert: >-
          agrees(1 / period.typ, clock, allowance)
          or agrees(timing.lvds_channels / period.typ, clock, allowance)
          or agrees(1 / period.typ, clock * timing.lvds_channels, allowance)
        arithmetic: "1 ÷ {period.typ} = {1 / period.typ:MHz}"
        message: "A clock period of {period.typ} is {1 / period.typ:MHz}, but the sheet gives {clock}"
      - subject: clock period limits
        severity: warning
        let:
          slowest: 1 / high(max(period.min, period.max))
          fastest: 1 / low(min(period.min, period.max))
          margin: 1 + allowance
        when: stated(period.min + period.max) and min(period.min, period.max) > 0 and first(agrees(1 / period.typ, clock, 20 %), true)
        assert: high(timing.clock.min) * margin >= slowest and low(timing.clock.max) <= fastest * margin
        arithmetic: "1 ÷ {period.min} = {1 / period.min:MHz}; 1 ÷ {period.max} = {1 / period.max:MHz}"
        message: >-
          Clock periods of {period.min} to {period.max} allow {slowest:MHz .1} to {fastest:MHz .1}, but the
          clock may be {timing.clock.min} to {timing.clock.max}
