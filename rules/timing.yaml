format: 1

define:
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
  - id: timing.pixel-clock
    title: The pixel clock matches the timing totals
    severity: error
    required: true
    why: >-
      A host programmed from these totals at this clock misses the stated frame rate, and the panel may
      flicker or stay dark.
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
      # The counts and the channels allow the clock one other basis at most. Its size tells which it is on.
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
    pass_message: "{sum_text} needs {needed:MHz .2}, and the sheet gives {clock:MHz}{basis}"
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
        pass_message: "{clock:MHz} and totals of {h} × {v} make {implied:Hz .2}, within the frame rate of {timing.frame_rate}{basis}"
      - when: known(clock) and not known(rate)
        not_applicable: "No typical frame rate is stated; {clock:MHz} and totals of {h} × {v} imply {implied:Hz .2}{basis}"
      - when: not known(rate)
        not_applicable: Neither a typical pixel clock nor a typical frame rate is stated
      - when: not known(clock) and known(stated_rate) and known(within(needed, timing.clock))
        assert: within(needed, timing.clock)
        message: "{sum_text} needs {needed:MHz .2}, outside the sheet's {timing.clock}{basis}"
        pass_message: "{sum_text} needs {needed:MHz .2}, within the sheet's {timing.clock}{basis}"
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
        pass_message: "{sum_text} (a test condition) needs {needed:MHz .2}, and the sheet gives {clock:MHz}{basis}"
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
      - horizontal: {totals: timing.h_total, actives: timing.h_active, blankings: timing.h_blanking, fronts: timing.h_front_porch, syncs: timing.h_sync, lone: timing.active_clocks, parts: timing.lvds_channels}
        vertical: {totals: timing.v_total, actives: timing.v_active, blankings: timing.v_blanking, fronts: timing.v_front_porch, syncs: timing.v_sync, lone: timing.active_lines, parts: 1}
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
      horizontal: {front: timing.h_front_porch.typ, sync: timing.h_sync.typ, back: timing.h_back_porch.typ, total: timing.h_total.typ, active: timing.active_clocks, printed: timing.h_blanking.typ}
      vertical: {front: timing.v_front_porch.typ, sync: timing.v_sync.typ, back: timing.v_back_porch.typ, total: timing.v_total.typ, active: timing.active_lines, printed: timing.v_blanking.typ}
    let:
      # Where total, active and blanking disagree, timing.blanking says so; the porches may side with either.
      blanking: >-
        printed if known(printed) and printed in [front + back, front + back + first(sync, 0)]
        else first(total - active, printed)
    when: stated(front + back)
    otherwise: The sheet does not state typical front and back porches
    cases:
      - when: front + back == blanking
        assert: true
        arithmetic: "{front} + {back} = {blanking}"
        pass_message: "The {subject} porches of {front} and {back} make the blanking of {blanking}; the back porch includes the sync"
      - when: not stated(sync) and front + back < blanking
        not_applicable: "No typical {subject} sync width is stated; the porches leave {blanking - front - back} of the blanking for it"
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
          active: timing.active_clocks
          pixels: timing.line_pixels
          share: round(pixels / active)
        when: stated(active)
        otherwise: The sheet states no active counts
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
        pass_message: "The {lines} active lines are the panel's {'columns; it is scanned sideways' if timing.rotated else 'rows'}"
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
        pass_message: "{timing.total_clocks} clocks at {line} need {needed:MHz}{' on the basis of the clock' if needed != plain else ''}, and the sheet gives {clock}"
      - subject: lines in a frame
        when: stated(line_rate) and stated(frame_rate)
        assert: agrees(line_rate / timing.total_lines, frame_rate, allowance)
        arithmetic: "{line_rate:kHz} ÷ {timing.total_lines} = {line_rate / timing.total_lines:Hz}"
        message: "{timing.total_lines} lines at {line} make {line_rate / timing.total_lines:Hz}, but the frame rate is {frame_rate:Hz}"
        pass_message: "{timing.total_lines} lines at {line} make the frame rate of {frame_rate:Hz}"
      - for_each:
          line period: {time: timing.line_period.typ, rate: timing.line_rate.typ}
          frame period: {time: timing.frame_period.typ, rate: timing.frame_rate.typ}
        when: stated(time) and stated(rate)
        assert: agrees(1 / time, rate, allowance)
        arithmetic: "1 ÷ {time} = {1 / time}"
        message: "A {subject} of {time} is {1 / time}, but the sheet gives {rate}"
        pass_message: "A {subject} of {time} is the stated {rate}"
      - subject: clock period
        when: stated(period.typ)
        assert: >-
          agrees(1 / period.typ, clock, allowance)
          or agrees(timing.lvds_channels / period.typ, clock, allowance)
          or agrees(1 / period.typ, clock * timing.lvds_channels, allowance)
        arithmetic: "1 ÷ {period.typ} = {1 / period.typ:MHz}"
        message: "A clock period of {period.typ} is {1 / period.typ:MHz}, but the sheet gives {clock}"
        pass_message: "A clock period of {period.typ} fits the clock of {clock}"
        cases:
          # It is mostly the receiver's, from a table of its own, and no figure of this timing.
          - when: "known(reading.in_doubt) and 'timing.clock_period' in reading.in_doubt"
            severity: warning
          - when: true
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
