format: 1

rules:
  - id: timing.pixel-clock
    title: The pixel clock matches the timing totals
    severity: error
    required: true
    why: >-
      A host programmed from these totals at this clock misses the stated frame rate, and the panel may
      flicker or stay dark.
    params:
      allowance: {value: 0 %, reason: The printed precision is allowance enough; 60 Hz already stands for 59.5 to 60.5.}
      period_allowance: {value: 1 %, reason: "A period such as 16.67 ms is a rounded rate turned over, and not as precise as it looks."}
    let:
      rate: first(mode.frame_rate, timing.test_frame_rate.typ)
      needed: mode.frame_clocks * rate
      implied: mode.clock / mode.frame_clocks
      slack: max(allowance, period_allowance) if mode.from_period else allowance
      product: "'{mode.totals_text} × {rate}{mode.scaling_text}'"
      given: "'{mode.clock:MHz} and totals of {mode.totals_text}'"
    assert: agrees(mode.clock, needed, slack)
    arithmetic: "{product} = {needed:MHz .2} ({needed:MHz .2 range} at the printed precision)"
    message: "{product} needs {needed:MHz .2}, but the sheet gives {mode.clock:MHz}{mode.basis_text}{'; that clock makes {implied:Hz .2}' if known(implied) else ''}"
    pass_message: "{product} needs {needed:MHz .2}, and the sheet gives {mode.clock:MHz}{mode.basis_text}"
    cases:
      - when: unread(mode.h_total * mode.v_total * mode.frame_rate * mode.clock)
        unchecked: "{why(mode.h_total * mode.v_total * mode.frame_rate * mode.clock)}"
      - when: not stated(mode.frame_clocks)
        not_applicable: "{why(mode.frame_clocks)}"
      - when: not known(mode.frame_rate) and stated(implied) and known(within(implied, timing.frame_rate))
        assert: within(implied, timing.frame_rate)
        arithmetic: "{mode.clock:MHz} ÷ ({mode.totals_text}{mode.scaling_text}) = {implied:Hz .2}"
        message: "{given} make {implied:Hz .2}, outside the frame rate of {timing.frame_rate}{mode.basis_text}"
        pass_message: "{given} make {implied:Hz .2}, within the frame rate of {timing.frame_rate}{mode.basis_text}"
      - when: not stated(rate)
        not_applicable: "No typical frame rate was found{'; {given} imply {implied:Hz .2}{mode.basis_text}' if known(implied) else ', nor a typical pixel clock'}"
      - when: not known(mode.clock) and known(mode.frame_rate) and known(within(needed, timing.clock))
        assert: within(needed, timing.clock)
        message: "{product} needs {needed:MHz .2}, outside the sheet's {timing.clock}{mode.basis_text}"
        pass_message: "{product} needs {needed:MHz .2}, within the sheet's {timing.clock}{mode.basis_text}"
      - when: not known(mode.clock)
        not_applicable: "No typical pixel clock was found; {product} implies {needed:MHz .2}{mode.basis_text}"
      - when: (agrees(2 * mode.clock, needed, slack) or agrees(4 * mode.clock, needed, slack)) and mode.may_be_shared
        unchecked: "{product} needs {needed:MHz .2}. The sheet's {mode.clock:MHz} fits only if it is per channel of {round(needed / mode.clock)}, and the channel count (interface.channels) was not found"
      - when: any(agrees(mode.clock, needed * ratio, slack) for ratio in mode.link_ratios)
        not_applicable: "The stated {mode.clock:MHz} is the clock of the MIPI link; {product} implies a pixel clock of {needed:MHz .2}"
      - when: not known(mode.frame_rate)
        severity: warning
        message: "No frame rate is specified, and {mode.clock:MHz} with totals of {mode.totals_text} makes {implied:Hz .2}, not the {rate} of the test conditions{mode.basis_text}"
        pass_message: "{product} (a test condition) needs {needed:MHz .2}, and the sheet gives {mode.clock:MHz}{mode.basis_text}"
      - when: true
    examples:
      pass:
        - {timing.clock: 68.9 MHz, timing.h_total: 1408, timing.v_total: 816, timing.frame_rate: 60 Hz}
        - &whole_totals
          timing.clock: 76.27 MHz
          timing.h_total: 2226
          timing.v_total: 1142
          timing.frame_rate: 60 Hz
          timing.h_active: 1920
          resolution.h: 1920
          interface.channels: 2
        - {<<: *whole_totals, timing.h_total: 1113, timing.h_active: 960, timing.clock: 152.5 MHz}
        - {timing.clock: 33.3 MHz, timing.h_total: 1056, timing.v_total: 525, timing.test_frame_rate: 60 Hz}
      fail:
        - {timing.clock: 70 MHz, timing.h_total: 1072, timing.v_total: 1130, timing.frame_rate: 60 Hz}
        - {<<: *whole_totals, interface.channels: 1}
        - {<<: *whole_totals, interface.type: eDP}
        - {<<: *whole_totals, timing.h_total: 1113, timing.h_active: 960, timing.clock: 38.1 MHz}
      warning: {timing.clock: 33.3 MHz, timing.h_total: 928, timing.v_total: 525, timing.test_frame_rate: 60 Hz}
      unchecked:
        - {timing.clock: TBD, timing.h_total: 1408, timing.v_total: 816, timing.frame_rate: 60 Hz}
        - {<<: *whole_totals, interface.channels: null}
      not-applicable: {timing.clock: 33 MHz, timing.h_total: 928, timing.v_total: 525}

  - id: timing.blanking
    title: Active plus blanking is the total
    severity: error
    why: >-
      A host can be programmed from the total or from the blanking. If they differ, the two make different
      modes. A slip in the min or max column alone touches only the edge of the range, and is a warning.
    for_each:
      - horizontal: {totals: timing.h_total, actives: timing.h_active, blankings: timing.h_blanking, fronts: timing.h_front_porch, syncs: timing.h_sync, lone: mode.h_active, parts: mode.channels}
        vertical: {totals: timing.v_total, actives: timing.v_active, blankings: timing.v_blanking, fronts: timing.v_front_porch, syncs: timing.v_sync, lone: mode.v_active, parts: 1}
      - typ: {total: totals.typ, active: lone, blanking: blankings.typ, front: fronts.typ, sync: syncs.typ, typical: true}
        min: {total: totals.min, active: "first(actives.min, lone)", blanking: blankings.min, front: fronts.min, sync: syncs.min, typical: false}
        max: {total: totals.max, active: "first(actives.max, lone)", blanking: blankings.max, front: fronts.max, sync: syncs.max, typical: false}
    let:
      # Small panels' sheets call the time before the first pixel "blanking", and list the front porch apart.
      lead_in: >-
        known(fronts.typ + blankings.typ + totals.typ + lone)
        and (totals.typ - lone - blankings.typ - fronts.typ) in [0, first(syncs.typ, 0)]
    assert: active + blanking == total
    arithmetic: "{active} + {blanking} = {active + blanking}"
    message: "{subject}: {active} active + {blanking} blanking is {active + blanking}, but the total is {total}"
    pass_message: "{subject}: {active} active + {blanking} blanking is the total of {total}"
    summary: Active and blanking fit the total in all {passed} columns. {example}
    cases:
      # A total below the active count may be per channel where the active count is whole.
      - when: not stated(blanking) and (not typical or total < active < total * parts)
        severity: warning
        <<: &longer
          assert: total >= active
          arithmetic: "{total} − {active} = {total - active}"
          message: "{subject}: the total of {total} is less than the {active} active"
          pass_message: "{subject}: the total of {total} holds the {active} active"
      - when: not stated(blanking)
        <<: *longer
      - when: active + blanking != total and lead_in
        severity: warning
        assert: (total - active - blanking - front) in [0, first(sync, 0)]
        arithmetic: "{active} + {blanking} + {front} = {active + blanking + front}"
        message: "{subject}: {active} active + {blanking} blanking + {front} front porch is {active + blanking + front}, but the total is {total}"
        pass_message: "{subject}: {active} active, {blanking} blanking and the {front} front porch fit the total of {total}"
      - when: not typical
        severity: warning
      - when: typical
    examples:
      pass:
        - {timing.h_total: [1303, 1408, 2047], timing.h_active: 1280, timing.h_blanking: [23, 128, 767]}
        - {timing.h_total: [862, 1056, 1200], timing.h_active: 800, timing.h_blanking: [46, 46, 46], timing.h_front_porch: [16, 210, 354]}
      fail:
        - {timing.v_total: 816, timing.v_active: 800, timing.v_blanking: 23}
        - {timing.h_total: 1100, timing.h_active: 1920, timing.h_blanking: 140, interface.channels: 2}
        - {timing.v_total: 760, timing.v_active: 768}
      warning:
        - {timing.v_total: [776, 793, 1000], timing.v_active: 768, timing.v_blanking: [8, 25, 180]}
        - {timing.v_total: [1525, 1549, 1584], timing.v_active: 1536}

  - id: timing.porches
    title: The typical porches and sync make the blanking
    severity: error
    why: >-
      A display mode is written from the porches and the sync width. If they do not fill the blanking, the
      mode has another total than the sheet's. A back porch that includes the sync pulse is accepted.
    for_each:
      horizontal: {front: timing.h_front_porch.typ, sync: timing.h_sync.typ, back: timing.h_back_porch.typ, total: timing.h_total.typ, active: mode.h_active, printed: timing.h_blanking.typ}
      vertical: {front: timing.v_front_porch.typ, sync: timing.v_sync.typ, back: timing.v_back_porch.typ, total: timing.v_total.typ, active: mode.v_active, printed: timing.v_blanking.typ}
    let:
      # Where total, active and blanking disagree, timing.blanking says so; the porches may side with either.
      blanking: >-
        printed if known(printed) and printed in [front + back, front + back + first(sync, 0)]
        else first(total - active, printed)
    when: stated(front + back)
    otherwise: No typical front and back porches were found
    cases:
      - when: front + back == blanking
        assert: true
        arithmetic: "{front} + {back} = {blanking}"
        pass_message: "The {subject} porches of {front} and {back} make the blanking of {blanking}; the back porch includes the sync"
      - when: not stated(sync) and front + back < blanking
        not_applicable: "No typical {subject} sync width was found; the porches leave {blanking - front - back} of the blanking for it"
      - when: true
        assert: front + first(sync, 0) + back == blanking
        arithmetic: "{front} + {first(sync, 0)} + {back} = {front + first(sync, 0) + back}"
        message: >-
          The {subject} front porch {front}{', sync {sync}' if known(sync) else ''} and back porch {back} make
          {front + first(sync, 0) + back}, but the blanking is {blanking}
        pass_message: "The {subject} front porch {front}, sync {sync} and back porch {back} make the blanking of {blanking}"
    examples:
      pass:
        - {timing.h_front_porch: 48, timing.h_sync: 32, timing.h_back_porch: 80, timing.h_blanking: 160}
        - {timing.h_front_porch: 210, timing.h_sync: 20, timing.h_back_porch: 46, timing.h_total: 1056, timing.h_active: 800}
      fail: {timing.v_front_porch: 3, timing.v_sync: 6, timing.v_back_porch: 14, timing.v_total: 816, timing.v_active: 800}
      not-applicable: {timing.h_front_porch: 48, timing.h_back_porch: 80, timing.h_blanking: 160}

  - id: timing.active
    title: The active counts are the resolution
    severity: error
    why: A host that sends these active counts would draw a picture of another size than the panel's.
    params:
      padding:
        value: 2
        reason: Some 1366-pixel panels take 1368, so that the line divides evenly; that is only a warning.
    checks:
      - subject: horizontal
        let:
          active: mode.h_active
          pixels: mode.line_pixels
          share: round(pixels / active)
        when: stated(active)
        otherwise: No active counts were found
        cases:
          - when: active == pixels
            assert: true
            pass_message: "The {active} active clocks are the {pixels} pixels of a line"
          - when: active == 3 * pixels and first(interface.type, 'RGB') == 'RGB'
            assert: true
            pass_message: "The {active} active clocks are the {pixels} pixels of a line, one colour at a time"
          - when: active * share == pixels and share == interface.channels
            assert: true
            arithmetic: "{active} × {share} = {pixels}"
            pass_message: "{active} active clocks on each of {share} channels are the {pixels} pixels of a line"
          - when: >-
              active * share == pixels and share in [2, 4, 8, 16]
              and not (stated(interface.channels) and first(interface.type, 'LVDS') == 'LVDS')
            not_applicable: "{active} active clocks for {pixels} pixels imply {share} pixels a clock, which was not found in the sheet"
          - when: any(pixels < active * n <= pixels + padding for n in [1, mode.channels])
            severity: warning
            assert: false
            message: "{active} active clocks are a little more than a line of {pixels} pixels takes"
          - when: known(pixels)
            assert: false
            message: >-
              {active} active clocks are not the {pixels} pixels of a line{', nor their share on each of
              {mode.channels} channels' if mode.channels > 1 else ''}
      - subject: vertical
        let:
          lines: resolution.h if mode.is_sideways else resolution.v
        when: stated(mode.v_active)
        otherwise: No active counts were found
        assert: mode.v_active == lines
        message: "{mode.v_active} active lines are not the vertical resolution of {resolution.v}"
        pass_message: "The {lines} active lines are the panel's {'columns; it is scanned sideways' if mode.is_sideways else 'rows'}"
    examples:
      pass:
        - {timing.h_active: 1280, timing.v_active: 800, resolution.h: 1280, resolution.v: 800}
        - {timing.h_active: 960, timing.v_active: 1080, resolution.h: 1920, resolution.v: 1080, interface.channels: 2}
        - {timing.h_active: 800, timing.v_active: 1280, resolution.h: 1280, resolution.v: 800}
      fail:
        - {timing.h_active: 1280, timing.v_active: 768, resolution.h: 1280, resolution.v: 800}
        - {timing.h_active: 640, resolution.h: 1280, interface.channels: 1}
        - {timing.h_active: 1280, timing.v_active: 1280, resolution.h: 1280, resolution.v: 800}
      warning: {timing.h_active: 1368, resolution.h: 1366}

  - id: timing.line-rate
    title: The line rate and the periods fit the clock
    severity: error
    why: >-
      The same timing is stated as counts, as rates and as periods. Where they differ, a host set up from one
      of them is out of specification by another.
    params:
      allowance: {value: 1 %, reason: "Sheets derive these figures from one another's rounded values, and often cut digits off."}
    let:
      clock: timing.clock.typ
      period: timing.clock_period
      line: "'{timing.line_rate.typ}' if known(timing.line_rate.typ) else 'a line of {timing.line_period.typ}'"
    otherwise: No typical line rate or period was found
    checks:
      - subject: line rate
        when: stated(mode.line_rate)
        assert: agrees(clock, mode.line_rate * mode.line_clocks, allowance)
        arithmetic: "{mode.line_rate:kHz} × {mode.line_clocks} = {mode.line_rate * mode.line_clocks:MHz}"
        message: "{mode.h_total} clocks at {line} need {mode.line_rate * mode.line_clocks:MHz}, but the sheet gives {clock}"
        pass_message: "{mode.h_total} clocks at {line} need {mode.line_rate * mode.line_clocks:MHz}, and the sheet gives {clock}"
      - subject: lines in a frame
        when: stated(mode.line_rate) and stated(mode.frame_rate)
        assert: agrees(mode.line_rate / mode.v_total, mode.frame_rate, allowance)
        arithmetic: "{mode.line_rate:kHz} ÷ {mode.v_total} = {mode.line_rate / mode.v_total:Hz}"
        message: "{mode.v_total} lines at {line} make {mode.line_rate / mode.v_total:Hz}, but the frame rate is {mode.frame_rate:Hz}"
        pass_message: "{mode.v_total} lines at {line} make the frame rate of {mode.frame_rate:Hz}"
      - for_each:
          line period: {time: timing.line_period.typ, rate: timing.line_rate.typ, by_time: 1 / time}
          frame period: {time: timing.frame_period.typ, rate: timing.frame_rate.typ, by_time: 1 / time}
          clock period: {time: period.typ, rate: clock, by_time: mode.clock_by_period}
        when: stated(time) and stated(rate)
        assert: agrees(by_time, rate, allowance)
        arithmetic: "1 ÷ {time} = {1 / time}"
        message: "A {subject} of {time} is {1 / time}, but the sheet gives {rate}"
        pass_message: "A {subject} of {time} fits the stated {rate}"
        cases:
          # A clock period in doubt is mostly the receiver's, from a table of its own.
          - when: subject == 'clock period' and 'timing.clock_period' in reading.in_doubt
            severity: warning
          - when: true
      - subject: clock period limits
        severity: warning
        let:
          slowest: 1 / high(max(period.min, period.max))
          fastest: 1 / low(min(period.min, period.max))
        when: stated(period.min + period.max) and min(period.min, period.max) > 0 and first(agrees(1 / period.typ, clock, 20 %), true)
        assert: high(timing.clock.min) * (1 + allowance) >= slowest and low(timing.clock.max) <= fastest * (1 + allowance)
        arithmetic: "1 ÷ {period.min} = {1 / period.min:MHz}; 1 ÷ {period.max} = {1 / period.max:MHz}"
        message: "Clock periods of {period.min} to {period.max} allow {slowest:MHz .1} to {fastest:MHz .1}, but the clock may be {timing.clock.min} to {timing.clock.max}"
        pass_message: "Clock periods of {period.min} to {period.max} cover the clock's {timing.clock.min} to {timing.clock.max}"
    examples:
      pass:
        - {timing.clock: 74.25 MHz, timing.h_total: 1100, timing.line_rate: 67.5 kHz, timing.clock_period: 13.47 ns}
        - {timing.clock: 74.25 MHz, timing.h_total: 2200, timing.line_period: 14.8 µs, interface.channels: 2, resolution.h: 1920}
      fail:
        - {timing.clock: 65 MHz, timing.h_total: 1344, timing.line_rate: 56.5 kHz}
        - {timing.clock: 65 MHz, timing.clock_period: 13.5 ns}
        - {timing.v_total: 806, timing.line_rate: 48.4 kHz, timing.frame_rate: 75 Hz}
        - {timing.frame_period: 20 ms, timing.frame_rate: 60 Hz}
      warning: {timing.clock: [60, 74.25, 78], timing.clock_period: [10.31, 13.47, 15.87]}

  - id: timing.periods
    title: A period's limits are its frequency's, turned over
    severity: warning
    why: A host that is set up from one of the two rows is out of specification by the other.
    params:
      allowance: {value: 1 %, reason: A period is a rounded frequency turned over.}
    for_each:
      - each in laws.periods
      - lowest: {rate: each.rate.figure.min, period: "max(each.period.figure.min, each.period.figure.max)"}
        highest: {rate: each.rate.figure.max, period: "min(each.period.figure.min, each.period.figure.max)"}
    when: stated(rate) and stated(period) and period > 0
    otherwise: No table gives the limits of both a frequency and its period
    assert: agrees(1 / period, rate, allowance)
    message: The {subject} {each.name} is {rate}, but its period of {period} makes {1 / period} ({each.period.place})
    pass_message: The {subject} {each.name} of {rate} fits its period of {period}
    examples:
      pass: {laws.periods: [{name: pixel clock, rate: &clock_row {figure: [57 MHz, null, 73 MHz]}, period: {figure: [13.7 ns, null, 17.5 ns]}}]}
      fail: {laws.periods: [{name: pixel clock, rate: *clock_row, period: {figure: [11.0 ns, null, 17.5 ns], place: page 9}}]}

  - id: timing.parts
    title: Where no total is printed, the parts fit the rates
    severity: warning
    why: A host adds the porches up to its totals, and would then run at another rate than the sheet's.
    params:
      allowance: {value: 2 %, reason: The rates are worked out from one another's rounded values.}
    let:
      lines: mode.v_active + timing.v_front_porch.typ + timing.v_back_porch.typ
      clocks: mode.h_active + timing.h_front_porch.typ + timing.h_back_porch.typ
      # A back porch may include the sync.
      all_lines: lines + first(timing.v_sync.typ, 0)
      all_clocks: clocks + first(timing.h_sync.typ, 0)
      rate: timing.frame_rate.typ
    when: not known(mode.v_total) and known(all_lines) and known(rate)
    otherwise: The totals are printed, or their parts were not found
    checks:
      - subject: line rate
        when: known(mode.line_rate)
        assert: any(agrees(mode.line_rate / each, rate, allowance) for each in [lines, all_lines])
        message: >-
          The parts of a frame make {all_lines} lines, which at {first(timing.line_period.typ, 1 / mode.line_rate)} each is
          {mode.line_rate / all_lines:Hz .1}, but the frame rate is {rate}
        pass_message: The {all_lines} lines of a frame's parts fit its rate of {rate}
      - subject: pixel clock
        when: known(all_clocks) and known(timing.clock.typ) and 'timing.clock' not in reading.in_doubt and not known(mode.h_total)
        assert: any(agrees(timing.clock.typ * n, clocks * lines * rate, allowance) or agrees(timing.clock.typ * n, all_clocks * all_lines * rate, allowance) for n in [1, 2, 4])
        message: The parts make {all_clocks} × {all_lines}, which at {rate} needs {all_clocks * all_lines * rate:MHz .2}, but the clock is {timing.clock.typ}
        pass_message: The parts make {all_clocks} × {all_lines}, which fits {timing.clock.typ} at {rate}
    examples:
      pass: &parts {timing.v_active: 1440, timing.v_front_porch: 8, timing.v_back_porch: 6, timing.v_sync: 2, timing.frame_rate: 90.0, timing.line_period: 7.63}
      fail: {<<: *parts, timing.line_period: 7.31}

  - id: timing.least-total
    title: The shortest line and frame hold their shortest parts
    severity: warning
    why: No mode has the stated minimum total, so a host that aims at it breaks the limit of a porch.
    for_each:
      horizontal: {total: timing.h_total.min, active: mode.h_active, front: timing.h_front_porch.min, back: timing.h_back_porch.min}
      vertical: {total: timing.v_total.min, active: mode.v_active, front: timing.v_front_porch.min, back: timing.v_back_porch.min}
    when: known(total + active + front + back) and total >= active
    otherwise: No minimum total was found with both minimum porches
    assert: active + front + back <= total
    message: >-
      The {subject} total may be as short as {total}, but {active} active and the least porches of {front} and {back}
      make {active + front + back}
    pass_message: The least {subject} total of {total} holds {active} active and porches of {front} and {back}
    examples:
      pass: {timing.h_total: {min: 485}, timing.h_active: 480, timing.h_front_porch: {min: 2}, timing.h_back_porch: {min: 3}}
      fail: {timing.h_total: {min: 485}, timing.h_active: 480, timing.h_front_porch: {min: 2}, timing.h_back_porch: {min: 30}}
