format: 1

rules:
  - id: table.order
    title: Every row runs from min through typ to max
    severity: error
    why: >-
      A typical value outside its own limits cannot be met. Negative figures may be ordered by their size. A
      period, a count or a lamp's voltage that falls throughout is only a warning, since it may be listed in the
      order of its counterpart; so is a range from +x to −x.
    params:
      always_rising:
        value: [optical.luminance, optical.contrast, optical.response, optical.rise, optical.fall, power., weight, timing.frame_rate]
        reason: No convention lists these the other way round, so falling figures are an error here.
      may_fall:
        value: [s, ms, µs, ns, ps]
        reason: A period is often listed beside its frequency, in the frequency's order.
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
      has_counterpart: (row.counts or unit(first(figures(row.figure))) in may_fall) and not any(starts_with(row.key, each) for each in always_rising)
      is_lamp: row.key == 'backlight.voltage' and digits(min(figures(row.figure))) > 100
    when: printed > 1
    otherwise: No row has two figures to compare
    assert: false
    message: "“{row.label}” is out of order: {row.figure}"
    summary: "{passed} rows run from min through typ to max"
    cases:
      - when: rising
        assert: true
        pass_message: "“{row.label}” is in order: {row.figure}"
      - when: falling and digits(min(figures(row.figure))) < 0 and max(figures(row.figure)) < abs(min(figures(row.figure))) / 2
        assert: true
        pass_message: "“{row.label}” is in order of size: {row.figure}"
      - when: offsets and most > 0 and 0 < digits(typical) < 1
        assert: true
        pass_message: "“{row.label}” is {typical} ± {most}"
      - when: offsets
        severity: warning
        message: "“{row.label}” has {row.figure}: its min and max are no limits, and may be meant as a tolerance"
      - when: falling and (has_counterpart or least == -most or is_lamp)
        severity: warning
        message: "“{row.label}” is in falling order: {row.figure}"
      - when: true
    examples:
      pass:
        - rows: [{label: VDD, key: power.vdd, figure: [3.0 V, 3.3 V, 3.6 V]}, {label: T1, key: "", figure: [500 µs, null, 10 ms]}]
        - rows: [{label: White x, key: "", figure: [-0.03, 0.313, +0.03]}]
        - rows: [{label: VGL, key: "", figure: [-6 V, -7 V, -8 V]}, {label: AVEE, key: "", figure: [0.3 V, null, -6.5 V]}]
      fail:
        - rows: [{label: VGH, key: "", figure: [20 V, 18 V, 16 V]}]
        - rows: [{label: VDD, key: power.vdd, figure: [3.0 V, 3.9 V, 3.6 V]}]
        - rows: [{label: Luminance, key: optical.luminance, figure: [250, 220, null]}]
      warning:
        - rows: [{label: Frame period, key: timing.frame_period, figure: [28.57 ms, 16.67 ms, 15.87 ms]}]
        - rows: [{label: Lamp voltage, key: backlight.voltage, figure: [760 V, 650 V, 630 V]}]
        - rows: [{label: Threshold, key: "", figure: [100 mV, null, -100 mV]}]
        - rows: [{label: VCC, key: power.vdd, figure: [-0.3 V, 3.2 V, +0.3 V]}]

  - id: table.summary
    title: All statements of one fact agree
    severity: error
    why: >-
      Buyers read the summary and inspectors the detailed table. Where the two differ, each side has a figure
      of the supplier's own to hold against the other.
    params:
      not_compared:
        value: [optical.drive_current, backlight.voltage, backlight.current, timing.test_frame_rate, optical.uniformity_points, display.colours]
        reason: Test conditions, and figures that may be per LED, per string or for the whole backlight.
      depends_on_conditions:
        value: [power.logic, power.idd, outline.width, outline.height, diagonal.inch, interface.bit_depth]
        reason: >-
          These differ with the test pattern, with brackets and boards, with the size class or with dithering, so
          a difference is only a warning.
      efficiency:
        value: 65 %
        reason: A summary often gives the backlight's power before its driver, and the table that of the LEDs.
    summary: "{passed} figures and names that are stated twice agree"
    otherwise: No fact was found twice
    checks:
      - for_each: twice in restatements.figures
        subject: "{twice.subject}"
        when: twice.key not in not_compared
        let:
          one: twice.one
          other: twice.other
          same: one == other or (unit(one) != unit(other) and digits(one) == digits(other))
        assert: same
        message: The {twice.name} is {one} in {twice.one_place}, but {other} in {twice.other_place}
        pass_message: The {twice.name} is {one} in {twice.one_place}, and {other} in {twice.other_place}
        cases:
          # One step of the last digit may be the same figure, rounded once and cut off once.
          - when: one == other and exact(one) != exact(other) and high(one) - low(one) == high(other) - low(other)
            severity: warning
            assert: exact(one) == exact(other)
          - when: not same and twice.key == 'power.backlight' and twice.other_origin == 'summary' and efficiency * other <= one < other
            not_applicable: The backlight's {other} in {twice.other_place} may include the driver, and the {one} in {twice.one_place} not
          - when: not same and (twice.in_passing or twice.newly_read or twice.key in depends_on_conditions)
            severity: warning
          - when: true
      - for_each: again in restatements
        subject: "{again.title}"
        when: again.key == 'interface.type' and again.key not in not_compared and known(again.governing.text) and known(again.other.text)
        assert: again.governing.text == again.other.text
        message: The {again.title} is {again.governing.text} in {again.governing.place}, but {again.other.text} in {again.other.place}
        pass_message: The {again.title} is {again.governing.text} in {again.governing.place} and in {again.other.place}
        cases:
          - when: "'prose' in [again.governing.origin, again.other.origin]"
            severity: warning
          - when: true
    examples:
      pass:
        - restatements:
            - &response
              key: optical.response
              title: response time
              governing: {figure: [null, 8 ms, 14 ms], origin: table, place: the table}
              other: &summary {figure: 8 ms, origin: summary, place: the summary}
        - restatements: [{<<: *response, other: {<<: *summary, figure: 14 ms}}]
      fail:
        - restatements: [{<<: *response, other: {<<: *summary, figure: [null, 8 ms, 16 ms]}}]
        - restatements:
            - {key: interface.type, title: interface, governing: {text: eDP, origin: table, place: the table}, other: {<<: *summary, text: LVDS}}
      warning:
        - restatements: [{<<: *response, other: {<<: *summary, figure: 9 ms}}]
        - restatements: [{<<: *response, other: {figure: 25 ms, origin: prose, place: the text}}]
      not-applicable:
        - restatements: [{<<: *response, other: {figure: 25 ms, origin: condition, place: a test condition}}]

  - id: table.twice
    title: Two statements of equal standing agree
    severity: warning
    why: Where two tables or two sentences differ and nothing tells them apart, nobody knows which one binds the supplier.
    params:
      per_part:
        value: [backlight.supply, backlight.voltage, backlight.current, backlight.leds, backlight.series, backlight.parallel, power.vdd, power.idd, absolute.vdd, signal.input_high, signal.input_low]
        reason: Two such rows are mostly for two supplies, or for one LED and for all.
      per_led: {value: [backlight.voltage, backlight.current], reason: "One of two such figures may be for one LED or string, and the other for all."}
      spread: {value: 8 %, reason: A string's voltage is seldom exactly a multiple of one LED's.}
      compared_elsewhere:
        value: [display.colours, model, vendor, document.revision, document.status, resolution.name, interface.type, optical.luminance_basis]
        reason: Other rules compare these.
    otherwise: Nothing was found twice with equal standing
    subject: "{twice.name}"
    assert: twice.one == twice.other
    message: The {twice.name} is {twice.one} on {twice.one_place}, but {twice.other} on {twice.other_place}
    pass_message: The {twice.name} is {twice.one} on {twice.one_place}, and on {twice.other_place}
    summary: "{passed} figures and words agree with their equals"
    checks:
      - for_each: twice in laws.rivals
        when: twice.key not in per_part and twice.key not in compared_elsewhere
        let:
          # 15 and 16 meet at 15.5, but neither is the other rounded.
          same: &same >-
            exact(twice.one) == exact(twice.other)
            or (low(twice.one) < high(twice.other) and low(twice.other) < high(twice.one))
        assert: same
      - for_each: twice in laws.resolutions
        assert: twice.other in [resolution.h, resolution.v, 3 * resolution.h, 3 * resolution.v]
        message: The resolution is {resolution.h} × {resolution.v} on {twice.one_place}, but has a side of {twice.other} on {twice.other_place}
        pass_message: The resolution on {twice.other_place} is that of {twice.one_place}
      - for_each: twice in restatements.figures
        let:
          ratio: exact(max(twice.one, twice.other)) / exact(min(twice.one, twice.other))
          same: *same
        when: twice.key in per_led and twice.one > 0 and twice.other > 0
        assert: same or (ratio > 1.5 and agrees(ratio, round(ratio), spread))
        message: The {twice.name} is {twice.one} in {twice.one_place}, but {twice.other} in {twice.other_place}
      - for_each: twice in laws.words
        when: twice.key not in compared_elsewhere
        cases:
          - when: twice.key == 'optical.uniformity_form'
            message: The formula of the uniformity is {twice.one} ({twice.one_place}), but its words say to divide {twice.other}
          - when: true
    examples:
      pass: {laws.words: [&mode {key: display.mode, name: mode, one: normally white, other: normally white, one_place: page 4, other_place: page 9}]}
      fail:
        - {laws.words: [{<<: *mode, other: normally black}]}
        - {laws.rivals: [{key: optical.contrast, name: contrast, one: 700, other: 900, one_place: page 4, other_place: page 9}]}
        - {laws.rivals: [{key: "", name: VGH, one: 15 V, other: 16 V, one_place: page 4, other_place: page 9}]}
      not-applicable: {laws.rivals: [{key: display.colours, name: colours, one: 16700000, other: 16777216, one_place: page 4, other_place: page 9}]}

  - id: table.possible
    title: Every figure is one that a panel can have
    severity: warning
    why: A duty of 120 % or a supply of 3.3 mV is a misprint, and leaves the real figure unknown.
    params:
      slip: {value: 1000, reason: "A wrong prefix, such as mm for µm, moves a figure by this factor."}
      ordered_elsewhere:
        value: [red x, red y, green x, green y, blue x, blue y, white x, white y]
        reason: The limits of a coordinate may be offsets, and optical.primaries judges its typical value.
    for_each: each in laws.quantities
    subject: "{each.said.name}"
    when: each.title not in ordered_elsewhere
    otherwise: No figure of a known quantity was found
    summary: "{passed} rows give figures that a panel can have"
    pass_message: "“{each.said.name}” is {each.said.figure}"
    cases:
      - when: max(each.values) > each.most or min(each.values) < each.least
        assert: false
        message: "“{each.said.name}” is {each.said.figure} ({each.said.place}), which no {each.title} can be"
      - when: >-
          each.unit != '' and min(each.values) > 0 and (
          all(value * 10 < each.usual_least and each.usual_least <= value * slip <= each.usual_most for value in each.values)
          or all(value > 10 * each.usual_most and each.usual_least <= value / slip <= each.usual_most for value in each.values))
        assert: false
        message: >-
          “{each.row}” ({each.said.place}) is a thousandfold off for a {each.title}: {each.said.figure} seems to have the
          wrong unit
      - assert: true
    examples:
      pass:
        laws.quantities:
          - &duty {said: {name: Duty, figure: [5 %, null, 100 %], place: page 9}, row: Duty 5 100 %, title: duty, unit: "%", values: [5, 100], least: 0, most: 100, usual_least: 1, usual_most: 100}
      fail:
        - {laws.quantities: [{<<: *duty, values: [5, 120]}]}
        - {laws.quantities: [{<<: *duty, title: supply, unit: V, values: [0.0033], usual_most: 30}]}

  - id: table.units
    title: Each unit fits its quantity
    severity: warning
    why: A current in volts is either another quantity or has another unit, and the reader must guess which.
    params:
      fitting:
        value:
          - {quantity: voltage, misfits: [current, power, frequency, pieces]}
          - {quantity: current, misfits: [voltage, power, frequency, pieces]}
          - {quantity: power, misfits: [voltage, current]}
          - {quantity: frequency, misfits: [voltage, current, power, length]}
          - {quantity: luminance, misfits: [light, voltage, current, power, length]}
          - {quantity: temperature, misfits: [voltage, current, power, length, mass]}
          - {quantity: count of lines, misfits: [clocks]}
          - {quantity: weight, misfits: [voltage, current, power, length]}
        reason: Other kinds have their uses, as a voltage in % of the supply has.
    otherwise: No row names its quantity in words
    checks:
      - for_each: each in laws.units
        subject: "{each.name}"
        let:
          # Millicandela, or a cubic metre.
          is_misspelt: each.quantity == 'luminance' and (starts_with(upper(each.unit), 'MCD') or starts_with(upper(each.unit), 'CD/M3'))
        assert: not is_misspelt and not any(each.quantity == fit.quantity and each.kind in fit.misfits for fit in fitting)
        message: "“{each.name}” is a {each.quantity}, but is given {'as {each.figures} ' if count(each.figures) > 0 else 'in '}{each.unit} ({each.place})"
        pass_message: "“{each.name}” is a {each.quantity}, in {each.unit}"
      - for_each: each in laws.shifted
        subject: "{each.said.name}"
        assert: false
        message: "“{each.said.name}” has the unit {each.unit} in its {each.column} column ({each.said.place}), so its figures may stand a column too far left"
    summary: The units of {passed} rows fit their words
    examples:
      pass: {laws.units: [&rush {name: Inrush current, figures: [1.5], place: page 9, quantity: current, unit: A, kind: current}]}
      fail:
        - {laws.units: [{<<: *rush, unit: V, kind: voltage}]}
        - {laws.units: [{<<: *rush, quantity: luminance, unit: mcd/m2, kind: luminance}]}
        - {laws.shifted: [{said: {name: Supply current, place: page 9}, column: max, unit: mA}]}

  - id: table.symbols
    title: A row's symbol fits its words
    severity: warning
    why: A row that was copied from its neighbour may have kept the neighbour's figures too.
    for_each: each in laws.symbols
    subject: "{each.symbol}"
    otherwise: No row names one of two opposites in both its words and its symbol
    assert: each.by_words == each.by_symbol
    message: "“{each.name}” has the symbol {each.symbol}, which stands for {each.by_symbol} ({each.place})"
    pass_message: "“{each.name}” fits its symbol"
    summary: "{passed} symbols fit their rows' words"
    examples:
      pass: {laws.symbols: [&gate {name: Gate on voltage, symbol: VGH, place: page 9, by_words: gate on, by_symbol: gate on}]}
      fail: {laws.symbols: [{<<: *gate, symbol: VGL, by_symbol: gate off}]}

  - id: table.tolerance
    title: A tolerance in a remark gives the row's limits
    severity: warning
    why: A supply is designed to the one and inspected to the other.
    params:
      allowance: {value: 2 %, reason: "3.3 V ± 10 % is printed as 3.0 to 3.6 V."}
    for_each: each in laws.tolerances
    subject: "{each.said.name}"
    otherwise: No row has both limits and a tolerance in per cent
    let:
      figure: each.said.figure
      ends: "[exact(figure.typ) * (1 - each.share), exact(figure.typ) * (1 + each.share)]"
    assert: agrees(min(figure.min, figure.max), min(ends), allowance) and agrees(max(figure.min, figure.max), max(ends), allowance)
    message: "“{each.said.name}” is {figure} ({each.said.place}), but ±{each.share} makes {min(ends)} to {max(ends)}"
    pass_message: "“{each.said.name}” is {figure}, which is ±{each.share}"
    examples:
      pass: {laws.tolerances: [{said: {name: VDD, figure: [3.0 V, 3.3 V, 3.6 V], place: page 9}, share: 10 %}]}
      fail: {laws.tolerances: [{said: {name: VDD, figure: [3.0 V, 5.0 V, 5.5 V], place: page 9}, share: 10 %}]}

  - id: table.levels
    title: A low level lies below its high level
    severity: warning
    why: A voltage that counts as both leaves the input undefined. The rows are swapped, or a minus is lost.
    for_each: pair in laws.levels
    subject: "{pair.low.name}"
    otherwise: No signal has figures for both of its levels
    let:
      below: pair.low.figure
      above: pair.high.figure
    assert: first(below.max, below.typ, below.min) < first(above.min, above.typ, above.max)
    message: "The low level “{pair.low.name}” is {below}, which is not below the high level of {above} ({pair.high.place})"
    pass_message: "The low level “{pair.low.name}” of {below} lies below the high level of {above}"
    summary: "{passed} low levels lie below their high levels"
    examples:
      pass: {laws.levels: [{low: {name: VIL, figure: [0 V, null, 0.8 V]}, high: &high {name: VIH, figure: [2.0 V, null, 3.6 V], place: page 9}}]}
      fail: {laws.levels: [{low: {name: VIL, figure: [0 V, null, 2.5 V]}, high: *high}]}

  - id: table.conditions
    title: Every test condition lies within its range and its rating
    severity: warning
    why: A figure that was measured outside the range says nothing of a panel that is run within it.
    params:
      multiples: {value: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12], reason: "A current may be one string's or all strings', and a clock one channel's."}
      shared: {value: [backlight.current, timing.clock], reason: These are given for a part or for the whole.}
    for_each: each in laws.conditions
    subject: "{each.symbol} on {each.condition.place}"
    otherwise: No test condition was found for which a table gives a range
    summary: "{passed} test conditions lie within their ranges"
    let:
      given: each.condition.figure
      range: each.range.figure
      is_range: stated(given.min) and stated(given.max)
      least: first(range.min, range.typ, range.max)
      factors: "multiples if each.key in shared else [1]"
    pass_message: "{each.symbol} is {given} in a test condition, which fits its range"
    cases:
      - when: stated(given.max) and stated(each.rating.figure.max) and given.max > each.rating.figure.max > 0
        assert: false
        message: >-
          A table holds for {each.symbol} up to {given.max} ({each.condition.place}), above its absolute maximum of
          {each.rating.figure.max} ({each.rating.place})
      - when: is_range and stated(range.typ) and not within(range.typ, given)
        assert: false
        message: >-
          A table holds for {each.symbol} from {given.min} to {given.max} ({each.condition.place}), which leaves out its
          typical {range.typ} ({each.range.place})
      - when: is_range and stated(range.min) and stated(range.max) and range.min < range.max
        assert: high(given.min) >= range.min and low(given.max) <= range.max
        message: >-
          A table holds for {each.symbol} from {given.min} to {given.max} ({each.condition.place}), beyond its range of
          {range.min} to {range.max} ({each.range.place})
      - when: count(figures(given)) == 1 and stated(given.typ) and stated(range.max) and max(figures(range)) == range.max
        assert: >-
          within(given.typ, range)
          or any(within(given.typ * n, least, range.max) or within(given.typ / n, least, range.max) for n in factors)
        message: "{each.symbol} is {given.typ} in a test condition ({each.condition.place}), but its range is {range} ({each.range.place})"
    examples:
      pass:
        laws.conditions:
          - &string {symbol: IF, key: backlight.current, condition: {figure: 20 mA, place: page 6}, range: {figure: [110 mA, 120 mA, 130 mA], place: page 9}}
      fail:
        - {laws.conditions: [{<<: *string, condition: {figure: 150 mA, place: page 6}}]}
        - {laws.conditions: [{symbol: VCC, key: "", condition: {figure: [1.65 V, null, 3.1 V], place: page 6}, range: {figure: 3.3 V, place: page 9}}]}

  - id: table.sums
    title: The sheet's own arithmetic is right
    severity: warning
    why: One of its figures is misprinted, and an order or a design may rest on that one.
    params:
      scales: {value: [1, 1000, 1000000], reason: The result may be in another unit than the terms.}
    for_each: each in laws.sums
    subject: "{each.text}"
    otherwise: The sheet prints no sum
    assert: any(agrees(each.worked, each.printed * scale) or agrees(each.worked * scale, each.printed) for scale in scales)
    message: "“{each.text}” ({each.place}) works out as {exact(each.worked)}"
    pass_message: "“{each.text}” is right"
    summary: "{passed} printed sums are right"
    examples:
      pass: {laws.sums: [{text: 4 × 22 = 88, worked: 88, printed: 88, place: page 20}]}
      fail: {laws.sums: [{text: 4 × 22 = 84, worked: 88, printed: 84, place: page 20}]}
