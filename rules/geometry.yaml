format: 1

rules:
  - id: geometry.active-area
    title: Resolution times pitch is the active area
    severity: error
    why: >-
      The bezel opening, the touch sensor and the EDID are all sized from these figures. If they disagree,
      one of them belongs to another panel.
    for_each:
      width:
        pixels: resolution.h
        step: pitch.h.typ
        size: active_area.width.typ
        across: resolution.v
        other_step: pitch.v.typ
        other_size: active_area.height.typ
      height:
        pixels: resolution.v
        step: pitch.v.typ
        size: active_area.height.typ
        across: resolution.h
        other_step: pitch.h.typ
        other_size: active_area.width.typ
    let:
      needed: pixels * step
      # Some sheets cut a figure off instead of rounding it, so it may be a whole last digit too low.
      longest_step: 2 * high(step) - exact(step)
      largest_size: 2 * high(size) - exact(size)
    assert: true
    arithmetic: "{pixels} × {step} = {needed}"
    message: "{pixels} pixels at {step} make {needed}, but the active {subject} is {size}"
    cases:
      - when: low(needed) <= largest_size and low(size) <= pixels * longest_step
        pass_message: "{pixels} pixels at {step} make {needed}, and the active {subject} is {size}"
      - when: not known(needed / size)
        assert: needed == size
      - when: 3 * needed == size
        arithmetic: "{pixels} × 3 × {step} = {3 * needed}"
        pass_message: "{pixels} pixels of three dots at {step} make the active {subject} of {size}"
      - when: >-
          (across * step == size and pixels * other_step == other_size)
          or (across * other_step == size and needed == other_size)
        arithmetic: "{size} ÷ {across} = {size / across}"
        pass_message: The active {subject} of {size} holds {across} pixels; the area is stated turned by 90°
      - when: pixels * other_step == size and across * step == other_size
        severity: warning
        assert: false
        message: "{pixels} pixels at {step} make {needed}, not the active {subject} of {size}; the two pitches are swapped"
      - when: true
        assert: false
    examples:
      pass:
        - {resolution.h: 1280, pitch.h: 0.2588, active_area.width: 331.2}
        - {resolution.h: 1280, pitch.h: 0.258, active_area.width: 331.2}
        - {resolution.h: 480, pitch.h: 0.066, active_area.width: 95.04}
        - {resolution.h: 800, resolution.v: 1280, pitch.h: 0.1695, pitch.v: 0.1695, active_area.width: 216.96, active_area.height: 135.60}
      fail:
        - {resolution.h: 1600, pitch.h: 0.1905, active_area.width: 304.5}
        - {resolution.v: 1536, pitch.v: 0.192, active_area.height: 147.456}
      warning: {resolution.h: 800, resolution.v: 480, pitch.h: 0.1790, pitch.v: 0.1926, active_area.width: 154.08, active_area.height: 85.92}
      unchecked: {resolution.h: 1280, pitch.h: TBD, active_area.width: 331.2}

  - id: geometry.diagonal
    title: The diagonal fits the active area
    severity: error
    why: The diagonal is what a panel is sold by. One that does not fit the area was left from another sheet.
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
    when: stated(diagonal.mm) or stated(diagonal.inch)
    otherwise: No diagonal was found
    checks:
      - subject: millimetres
        when: stated(printed)
        let: {printed: diagonal.mm.typ, shown: "'{actual:mm .1}'", is_stretched: false}
        # It may be the inch class, converted.
        assert: agrees(printed, actual, allowance) or (printed == round(printed / 0.1 inch) * 0.1 inch and agrees(printed, actual, inch_class))
      - subject: inches
        when: stated(printed)
        let: {printed: diagonal.inch.typ, shown: "'{actual:inch .2}'", is_stretched: "agrees(printed, actual, loose_class)"}
        # Large panels are sold in whole inches.
        assert: agrees(printed, actual, inch_class) or (mod(printed, 1 inch) == 0 and printed >= 15 inch and agrees(exact(printed), actual, 0.55 inch))
    let:
      width: active_area.width.typ
      height: active_area.height.typ
      actual: hypot(width, height)
      is_diameter: agrees(printed, width, loose_class)
    arithmetic: "√({width:bare}² + {height:bare}²) = {shown}"
    message: "{width:bare} × {height} has a diagonal of {shown}, but the sheet gives {printed}"
    pass_message: "{width:bare} × {height} has a diagonal of {shown}, and the sheet gives {printed}"
    cases:
      - when: known(active_area.shape) and active_area.shape == 'round' and agrees(width, height, loose_class) and is_diameter
        assert: is_diameter
        pass_message: The {printed} are the diameter of a round active area of {width:bare} × {height}
      - when: agrees(width, height) and is_diameter
        severity: warning
        message: "{width:bare} × {height} has a diagonal of {shown}. The sheet's {printed} would be the diameter, but it does not call the panel round"
      - when: is_stretched
        severity: warning
      - when: true
    examples:
      pass:
        - {active_area.width: 331.2, active_area.height: 207.0, diagonal.mm: 391, diagonal.inch: 15.4}
        - {active_area.width: 344.16, active_area.height: 193.59, diagonal.mm: 396.24, diagonal.inch: 15.6}
        - {active_area.width: 154.08, active_area.height: 85.92, diagonal.inch: 7.0}
        - {active_area.width: 698.4, active_area.height: 392.85, diagonal.inch: 32.0}
        - {active_area.width: 53.28, active_area.height: 53.28, diagonal.inch: 2.1, active_area.shape: round}
      fail:
        - {active_area.width: 261.12, active_area.height: 163.2, diagonal.mm: 391}
        - {active_area.width: 344.16, active_area.height: 193.59, diagonal.inch: 14.0}
      warning: {active_area.width: 331.2, active_area.height: 207.0, diagonal.inch: 15.6}

  - id: geometry.outline
    title: The outline holds the active area
    severity: error
    why: An enclosure drawn from an outline that is smaller than the picture cannot take the panel.
    for_each:
      width: {outer: outline.width, inner: active_area.width.typ, other_outer: outline.height, other_inner: active_area.height.typ}
      height: {outer: outline.height, inner: active_area.height.typ, other_outer: outline.width, other_inner: active_area.width.typ}
    let:
      size: first(outer.typ, outer.max, outer.min)
      other_size: first(other_outer.typ, other_outer.max, other_outer.min)
    when: stated(outer)
    otherwise: No outline was found
    cases:
      - when: size < inner and size >= other_inner and first(other_size >= inner, true)
        assert: true
        pass_message: The outline {subject} of {size} holds the active area turned by 90°
      - assert: high(size) >= low(inner)
        arithmetic: "{size} − {inner} = {size - inner}"
        message: The outline {subject} of {size} is less than the active {subject} of {inner}
        pass_message: The outline {subject} of {size} holds the active {subject} of {inner}
    examples:
      pass:
        - {outline.width: 344.0, outline.height: 222.0, active_area.width: 331.2, active_area.height: 207.0}
        - {outline.width: 222.0, outline.height: 344.0, active_area.width: 331.2, active_area.height: 207.0}
      fail: {outline.width: 324.0, outline.height: 222.0, active_area.width: 331.2, active_area.height: 207.0}

  - id: geometry.format-name
    title: The format name fits the resolution
    severity: warning
    why: Buyers and catalogues go by the name. WXGA+ promises 1440 × 900, and a 1280 × 800 panel is not that.
    params:
      formats:
        reason: Every size that the trade sells under each name, long side first. Other names are not judged.
        value:
          - {name: QQVGA, sizes: [160 × 120, 160 × 128]}
          - {name: QCIF, sizes: [176 × 144, 220 × 176]}
          - {name: QVGA, sizes: [320 × 240, 320 × 234]}
          - {name: WQVGA, sizes: [480 × 272, 400 × 240, 432 × 240, 480 × 234, 480 × 240, 384 × 240]}
          - {name: HVGA, sizes: [480 × 320, 640 × 240, 480 × 272, 480 × 360]}
          - {name: VGA, sizes: [640 × 480]}
          - {name: WVGA, sizes: [800 × 480, 854 × 480, 848 × 480, 852 × 480, 864 × 480, 768 × 480]}
          - {name: FWVGA, sizes: [854 × 480, 864 × 480]}
          - {name: SVGA, sizes: [800 × 600]}
          - {name: WSVGA, sizes: [1024 × 600, 1024 × 576]}
          - {name: XGA, sizes: [1024 × 768]}
          - {name: XGA+, sizes: [1152 × 864]}
          - {name: WXGA, sizes: [1280 × 800, 1366 × 768, 1280 × 768, 1280 × 720, 1360 × 768]}
          - {name: FWXGA, sizes: [1366 × 768]}
          - {name: WXGA+, sizes: [1440 × 900]}
          - {name: HD, sizes: [1366 × 768, 1280 × 720, 1360 × 768, 1280 × 800, 1920 × 720]}
          - {name: HD+, sizes: [1600 × 900, 1440 × 720, 1520 × 720, 1560 × 720, 1600 × 720]}
          - {name: SXGA, sizes: [1280 × 1024]}
          - {name: SXGA+, sizes: [1400 × 1050]}
          - {name: WSXGA, sizes: [1680 × 1050, 1440 × 900, 1600 × 1024, 1600 × 900]}
          - {name: WSXGA+, sizes: [1680 × 1050]}
          - {name: UXGA, sizes: [1600 × 1200]}
          - {name: FHD, sizes: [1920 × 1080, 1920 × 1200]}
          - {name: FULLHD, sizes: [1920 × 1080, 1920 × 1200]}
          - {name: FHD+, sizes: [1920 × 1200, 1920 × 1280, 2160 × 1080, 2160 × 1440, 2280 × 1080, 2340 × 1080, 2400 × 1080]}
          - {name: WUXGA, sizes: [1920 × 1200, 1920 × 1080]}
          - {name: QWXGA, sizes: [2048 × 1152]}
          - {name: QXGA, sizes: [2048 × 1536]}
          - {name: QHD, sizes: [2560 × 1440, 960 × 540, 2560 × 1600]}
          - {name: WQHD, sizes: [2560 × 1440, 3440 × 1440]}
          - {name: QHD+, sizes: [3200 × 1800, 2560 × 1600, 2960 × 1440]}
          - {name: WQXGA, sizes: [2560 × 1600]}
          - {name: WQXGA+, sizes: [3200 × 1800, 2880 × 1800, 3200 × 2000]}
          - {name: QSXGA, sizes: [2560 × 2048]}
          - {name: UHD, sizes: [3840 × 2160, 7680 × 4320, 3840 × 2400]}
          - {name: QFHD, sizes: [3840 × 2160]}
          - {name: WQUXGA, sizes: [3840 × 2400]}
    for_each: name in resolution.names
    subject: "{name}"
    otherwise: The sheet uses no format name
    let:
      entry: first(each for each in formats if each.name == simplify(name))
      size: "'{max(resolution.h, resolution.v)} × {min(resolution.h, resolution.v)}'"
    cases:
      - when: not known(entry)
        not_applicable: "{name} is not a name with a settled resolution"
      - when: resolution.h * resolution.v > 0
        assert: size in entry.sizes
        message: >-
          The sheet calls {resolution.h} × {resolution.v} pixels {name}, which is
          {first(entry.sizes)}{' or the like' if count(entry.sizes) > 1 else ''}
        pass_message: "{resolution.h} × {resolution.v} pixels are {name}"
    examples:
      pass:
        - {resolution.names: [WXGA], resolution.h: 1280, resolution.v: 800}
        - {resolution.names: [Full HD], resolution.h: 1080, resolution.v: 1920}
      fail: {resolution.names: [WXGA+, WXGA], resolution.h: 1280, resolution.v: 800}
      unchecked: {resolution.names: [WXGA], resolution.h: unread, resolution.v: 800}
      not-applicable: {resolution.names: [2K], resolution.h: 2160, resolution.v: 1440}

  - id: geometry.density
    title: The pixel density follows from the pitch
    severity: warning
    why: Software scales its text by the density, and buyers compare panels by it.
    params:
      allowance: {value: 2 %, reason: "A density is often worked out from the rounded diagonal."}
    let:
      by_pitch: 1 inch / side
      side: first(pitch.h.typ, active_area.width.typ / resolution.h)
    when: stated(display.density)
    otherwise: No pixel density was found
    assert: agrees(digits(display.density), by_pitch, allowance)
    message: The density is {display.density}, but a pitch of {side:mm} makes {by_pitch:.0} ppi
    pass_message: A pitch of {side:mm} makes the stated {display.density}
    examples:
      pass: {display.density: 132, pitch.h: 0.192}
      fail: {display.density: 264, pitch.h: 0.192}
