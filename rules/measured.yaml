format: 1

# These findings describe the lot and never touch the sheet's verdict. The limits are the sheet's and the buyer's.
rules:
  - id: measured.luminance
    title: The units are as bright as promised
    why: A dim panel fails the finished product's brightness claim, and often points to a wrong or aged backlight.
    for_each: item in lot.luminance
    <<: &held_to_its_limit
      severity: error
      subject: "{item.title}"
      otherwise: Neither the measurements nor the limits have anything on this
      let:
        judged: item.passed + item.failed + item.conditional + item.incomplete
        open: item.incomplete + item.conditional
        rejected: item.failed > 0 and (lot.failed > lot.acceptance_number or lot.all_failed)
        range: "'' if item.measured == '' else '; measured {item.measured}'"
      cases:
        - when: item.state == 'not-measured'
          not_applicable: The {item.title} ({item.limit}) was not measured
        - when: not rejected and item.state == 'no-limit' and open == 0
          not_applicable: "The {item.title} is not judged: {item.reason}{range}"
        - when: not rejected and item.state != 'judged'
          unchecked: "The {item.title} cannot be judged: {item.reason}{range}"
        - when: not rejected and open > 0
          unchecked: >-
            The {item.title} ({item.limit}) is not settled for {open} of {plural(judged, 'unit')}:
            {item.worst}{'' if item.reason == '' else '; {item.reason}'}
        - when: not rejected and item.failed > 0
          assert: lot.failed <= lot.acceptance_number
          message: The {item.title} fails on more units than are accepted
          pass_message: >-
            The {item.title} ({item.limit}) fails on {item.failed} of {plural(judged, 'unit')}, within the
            acceptance number of {lot.acceptance_number}: {item.worst}
        - when: true
          assert: item.failed == 0
          message: >-
            The {item.title} ({item.limit}) fails on {item.failed} of {plural(judged, 'unit')}: {item.worst}
          pass_message: The {item.title} is {item.limit} on {plural(judged, 'unit')}{range}
      arithmetic: "{item.title}: {item.definition}"
    examples:
      pass:
        - lot.luminance:
            - &good
              title: luminance
              definition: the mean of 5 points
              state: judged
              reason: ""
              limit: at least 170 cd/m²
              measured: 188 to 214 cd/m²
              passed: 20
              failed: 0
              conditional: 0
              incomplete: 0
              worst: ""
        - lot.failed: 1
          lot.acceptance_number: 1
          lot.all_failed: false
          lot.luminance: [&dim {<<: *good, passed: 19, failed: 1, worst: 0042 (165 cd/m² is below 170 cd/m²)}]
      fail:
        - {<<: &rejected {lot.failed: 1, lot.acceptance_number: 0}, lot.luminance: [*dim]}
        - {lot.failed: 1, lot.acceptance_number: 1, lot.all_failed: true, lot.luminance: [*dim]}
      unchecked:
        - lot.luminance: [{<<: *good, passed: 19, incomplete: 1, worst: 0042 (no usable reading at point 3)}]
        - lot.luminance:
            - {<<: *good, state: no-limit, reason: the sheet gives only a typical value, passed: 0, incomplete: 20}
      not-applicable:
        - lot.luminance: [{<<: *good, state: not-measured, passed: 0}]
        - lot.luminance: [{<<: *good, state: no-limit, reason: no limit was found in the sheet, passed: 0}]

  - id: measured.uniformity
    title: The units are as evenly lit as promised
    why: Dark corners and bright spots show on any plain background.
    for_each: item in lot.uniformity
    <<: *held_to_its_limit
    examples:
      pass:
        lot.uniformity:
          - &even {<<: *good, title: 5-point uniformity, definition: max/min, limit: at most 1.25, measured: 1.1 to 1.2}
      fail: {<<: *rejected, lot.uniformity: [{<<: *even, failed: 1, worst: 0042 (1.2504 is above 1.25)}]}

  - id: measured.contrast
    title: The units have the promised contrast
    why: A panel that leaks light shows grey for black.
    for_each: item in lot.contrast
    <<: *held_to_its_limit
    examples:
      pass:
        lot.contrast:
          - &deep {<<: *good, title: contrast ratio, definition: white over black, limit: at least 400, measured: "520"}
      fail: {<<: *rejected, lot.contrast: [{<<: *deep, failed: 1, worst: 0042 (380 is below 400)}]}

  - id: measured.chromaticity
    title: The units' white, red, green and blue are within their limits
    why: A tint shows at once beside another panel, and software can only remove it at a cost in luminance.
    for_each: item in lot.chromaticity
    <<: *held_to_its_limit
    summary: All {passed} colour coordinates that were measured are accepted
    examples:
      pass:
        lot.chromaticity:
          - &neutral {<<: *good, title: white x, definition: CIE 1931, limit: 0.283 to 0.343, measured: "0.31"}
      fail: {<<: *rejected, lot.chromaticity: [{<<: *neutral, failed: 1, worst: 0042 (0.35 is above 0.343)}]}

  - id: measured.crosstalk
    title: The units' crosstalk is within its limit
    why: With too much of it, a window casts a shadow across the screen.
    for_each: item in lot.crosstalk
    <<: *held_to_its_limit
    examples:
      pass:
        lot.crosstalk:
          - &clean {<<: *good, title: crosstalk, definition: the highest reading, limit: at most 4%, measured: 1.2%}
      fail: {<<: *rejected, lot.crosstalk: [{<<: *clean, failed: 1, worst: 0042 (4.5% is above 4%)}]}

  - id: measured.response
    title: The units respond as fast as promised
    why: A slow panel smears whatever moves.
    for_each: item in lot.response
    <<: *held_to_its_limit
    examples:
      pass:
        lot.response:
          - &fast {<<: *good, title: response time, definition: rise plus fall, limit: at most 25 ms, measured: 16 ms}
      fail: {<<: *rejected, lot.response: [{<<: *fast, failed: 1, worst: 0042 (27 ms is above 25 ms)}]}

  - id: measured.complete
    title: All that could change the lot's verdict was read
    severity: error
    why: A worksheet, a file or a column that drops out takes its bad units with it, and the rest passes.
    cases:
      - when: lot.unknown_parts.count > 0
        unchecked: "Not understood: {lot.unknown_parts.named}"
      - when: true
        assert: lot.unknown_parts.count == 0
        message: Not all was understood
        pass_message: No file, worksheet, row or column that was left unread could change the verdict
    examples:
      pass: {lot.unknown_parts: &none {count: 0, named: ""}}
      unchecked: {lot.unknown_parts: {count: 1, named: 'lot.csv, column G ("Zork"): the heading is not known'}}

  - id: measured.sample
    title: The sample is as large as the sampling plan asks
    severity: error
    why: The acceptance number protects the buyer only at its own sample size. A smaller one lets worse lots through.
    let:
      plan: lot.sampling.plan
    cases:
      - when: lot.units < lot.sampling.sample_size
        unchecked: "The sample has {plural(lot.units, 'unit')}, and the plan needs {lot.sampling.sample_size}: {plan}"
      - when: true
        severity: warning
        assert: lot.units <= lot.sampling.lot_size
        message: "The files have {plural(lot.units, 'unit')}, which is more than the lot: {plan}"
        pass_message: "The sample of {plural(lot.units, 'unit')} meets the plan: {plan}"
    examples:
      pass: {lot.units: 80, lot.sampling: &plan {plan: AQL 0.65, sample_size: 80, lot_size: 1000}}
      unchecked: {lot.units: 79, lot.sampling: *plan}
      warning: {lot.units: 1001, lot.sampling: *plan}
      not-applicable: {lot.units: 80}

  - id: measured.reported
    title: The file's own means and uniformities follow from its points
    severity: warning
    why: A figure that its points do not give was worked out from other points, or was typed in.
    assert: lot.disputed.count == 0
    message: "The file's own figures do not follow from its points: {lot.disputed.named}"
    pass_message: No figure that the files work out themselves is at odds with their points
    examples:
      pass: {lot.disputed: *none}
      fail: {lot.disputed: {count: 1, named: '"0042" has a 5-point mean of 196.4, and its points give 186.4'}}

  - id: measured.own-result
    title: No unit passes that its own file rejects
    severity: warning
    why: The station may know of a defect that is not among the readings, or hold the unit to a tighter limit.
    assert: lot.called_bad.count == 0
    message: >-
      The file's own result is NG for {plural(lot.called_bad.count, 'unit')} within the limits that were judged:
      {lot.called_bad.named}
    pass_message: The files reject no unit that passes
    examples:
      pass: {lot.called_bad: *none}
      fail: {lot.called_bad: {count: 1, named: "0042"}}

  - id: measured.serials
    title: The serials have not been damaged by a spreadsheet
    severity: warning
    why: A unit under two names counts twice, with half its readings each. A rounded serial cannot be sent back.
    assert: lot.damaged_serials.count == 0
    message: "A spreadsheet has changed serials: {lot.damaged_serials.named}; export them again as text"
    pass_message: No serial shows a spreadsheet's damage
    examples:
      pass: {lot.damaged_serials: *none}
      fail: {lot.damaged_serials: {count: 1, named: '"0042" and "42" may be one unit'}}

  - id: measured.drive-current
    title: The units were measured at the sheet's backlight current
    severity: warning
    why: Luminance follows the current, so a supplier can set aside readings that were taken at another.
    params:
      allowance:
        value: 0 %
        reason: The printed precision is allowance enough; 20 mA already stands for 19.5 to 20.5.
    let:
      lowest: lot.drive_current.min
      highest: lot.drive_current.max
      condition: optical.drive_current.typ
      used: "'{lowest}' if lowest == highest else '{lowest} to {highest}'"
    when: lowest > 0 mA
    assert: agrees(lowest, condition, allowance) and agrees(highest, condition, allowance)
    message: The units were measured at {used}, but the sheet states its luminance at {condition}
    pass_message: The units were measured at {used}, and the sheet states its luminance at {condition}
    examples:
      pass: {lot.drive_current: {min: 19.9, max: 20.1}, optical.drive_current: 20 mA}
      fail: {lot.drive_current: {min: 20.0, max: 23.0}, optical.drive_current: 20 mA}
      not-applicable: {optical.drive_current: 20 mA}

  - id: measured.layout
    title: It is known which points the sheet's definitions mean
    severity: warning
    why: >-
      Vendors number their points differently. The centre is point 7 of one figure and point 1 of another, and
      the wrong one changes the verdict.
    cases:
      - when: count(lot.undecided) > 0 or lot.layout != ''
        assert: count(lot.undecided) == 0
        message: >-
          The verdict on the {lot.undecided} depends on which points are meant:
          {lot.layout_note if lot.layout == '' else 'the layout {lot.layout} does not have them; name another with --layout'}
        pass_message: "The points were taken to follow the layout {lot.layout}: {lot.layout_note}"
      - when: lot.layout == ''
        not_applicable: No verdict depends on how the points are numbered
    examples:
      pass: {lot.layout: auo-5, lot.layout_note: named by the user}
      fail: {lot.undecided: [luminance], lot.layout: "", lot.layout_note: name the layout with --layout}
      not-applicable: {lot.layout: ""}

  - id: measured.coverage
    title: The measurements meet at least one limit to be judged by
    severity: warning
    why: A lot passes only on what was measured, and the reader should know what that leaves out.
    let:
      rest: "'' if count(lot.not_measured) == 0 else '; not measured: {lot.not_measured}'"
    assert: count(lot.judged) > 0
    message: >-
      Nothing that was measured has a limit, so the lot is incomplete; give a requirement in a rule file, with
      --rules{rest}
    pass_message: Judged on {lot.judged}{rest}
    examples:
      pass: {lot.judged: [luminance], lot.not_measured: [contrast ratio]}
      fail: {lot.not_measured: [contrast ratio]}
