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
