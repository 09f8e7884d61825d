format: 1

rules:
  - id: optical.primaries
    title: Red, green, blue and white are where such colours are
    severity: error
    why: >-
      Colour management takes these coordinates at their word. Swapped, shifted or all-zero primaries tint
      everything that is shown.
    params:
      regions:
        reason: Wide enough for any display, from a pale reflective panel to the BT.2020 primaries.
        value:
          - {colour: red, left: 0.40, right: 0.74, bottom: 0.24, top: 0.42}
          - {colour: green, left: 0.10, right: 0.42, bottom: 0.40, top: 0.85}
          - {colour: blue, left: 0.10, right: 0.25, bottom: 0.005, top: 0.29}
          - {colour: white, left: 0.22, right: 0.42, bottom: 0.22, top: 0.44}
    summary: All {passed} colour points that were judged lie where they should. {example}
    otherwise: No chromaticity was found
    checks:
      - for_each: point in colours.points
        subject: "{point.subject}"
        let:
          region: first(each for each in regions if each.colour == point.colour)
        assert: within(point.x, region.left, region.right) and within(point.y, region.bottom, region.top)
        message: >-
          {point.source} puts {point.colour} at {point.text}, but a display's {point.colour} has x from {region.left}
          to {region.right} and y from {region.bottom} to {region.top}
        pass_message: The {point.colour} of {point.source}, {point.text}, is a {point.colour}
        cases:
          - when: point.is_blank
            message: The primaries in {point.source} are all zero
          - when: true
      - for_each: white in colours.whites
        subject: "{white.subject}"
        assert: inside(white.x, white.y, white.primaries)
        message: The white of {white.source}, {white.text}, lies outside the triangle of its primaries, so they cannot mix it
        pass_message: The white of {white.source} lies inside the triangle of its primaries
    examples:
      pass:
        - &notebook
          {optical.red_x: 0.580, optical.red_y: 0.345, optical.green_x: 0.325, optical.green_y: 0.550,
           optical.blue_x: 0.155, optical.blue_y: 0.140, optical.white_x: 0.313, optical.white_y: 0.329}
        - edids:
            - &srgb
              {name: the EDID, prefix: "", red_x: 0.640, red_y: 0.330, green_x: 0.300, green_y: 0.600,
               blue_x: 0.150, blue_y: 0.060, white_x: 0.313, white_y: 0.329}
      fail:
        - edids: [{<<: *srgb, red_x: 0, red_y: 0, green_x: 0, green_y: 0, blue_x: 0, blue_y: 0}]
        - edids: [{<<: *srgb, green_x: 0.150, green_y: 0.060, blue_x: 0.300, blue_y: 0.600}]
        - {<<: *notebook, optical.red_x: 0.345, optical.red_y: 0.580}
        - {<<: *notebook, optical.white_x: 0.225, optical.white_y: 0.430}
        - {<<: *notebook, optical.red_x: TBD, optical.white_x: 0.513}
      unchecked: {<<: *notebook, optical.red_x: TBD}

  - id: optical.response
    title: Rise plus fall is the response time
    severity: error
    why: The response time that a panel is bought on must be the sum of the two edges that are measured.
    let:
      rise: optical.rise.typ
      fall: optical.fall.typ
      total: optical.response
    when: stated(optical.rise) and stated(optical.fall) and stated(total)
    otherwise: Not all of rise, fall and response time were found
    cases:
      - when: stated(total.typ) and rise + fall != total.typ and exact(rise + fall) == 2 * exact(total.typ)
        not_applicable: The response time of {total.typ} is the mean of the {rise} rise and the {fall} fall
      - when: stated(total.typ) and stated(rise + fall)
        assert: rise + fall == total.typ
        arithmetic: "{rise} + {fall} = {rise + fall:ms}"
        message: A rise of {rise} and a fall of {fall} make {rise + fall:ms}, but the typical response time is {total.typ}
        pass_message: A rise of {rise} and a fall of {fall} make the typical response time of {total.typ}
      - assert: low(rise + fall) <= total.max
        arithmetic: "{rise} + {fall} = {rise + fall:ms}"
        message: A typical rise of {rise} and fall of {fall} make {rise + fall:ms}, above the longest response time of {total.max}
        pass_message: A typical rise of {rise} and fall of {fall} fit the longest response time of {total.max}
    examples:
      pass:
        - {optical.rise: [null, 4, 8], optical.fall: [null, 12, 17], optical.response: [null, 16, 25]}
        - {optical.rise: 3, optical.fall: 5, optical.response: {max: 16}}
      fail:
        - {optical.rise: 4, optical.fall: 12, optical.response: 25}
        - {optical.rise: 10, optical.fall: 15, optical.response: {max: 16}}
      unchecked: {optical.rise: TBD, optical.fall: TBD, optical.response: 8}

  - id: optical.gamut
    title: The stated gamut follows from the primaries
    severity: warning
    why: >-
      The share of NTSC or sRGB is the figure in the brochure, and the primaries are what is delivered. Vendors
      quote an area ratio in x, y or in u′, v′, or the part covered; any of the three is accepted.
    params:
      allowance: {value: 3 %, reason: "Gamuts are sold in round classes, such as 45 % and 72 %."}
      near: {value: 5 %, reason: A supplier would not reissue a sheet for a gamut that is off by less than this.}
      ntsc: {value: [0.67, 0.33, 0.21, 0.71, 0.14, 0.08], reason: The NTSC primaries of 1953.}
      srgb: {value: [0.64, 0.33, 0.30, 0.60, 0.15, 0.06], reason: The sRGB primaries.}
    for_each:
      NTSC: {claim: optical.gamut_ntsc, reference: ntsc}
      sRGB: {claim: optical.gamut_srgb, reference: srgb}
    let:
      share: area(colours.primaries) / area(reference)
      covered: overlap(colours.primaries, reference) / area(reference)
      uniform: area_uv(colours.primaries) / area_uv(reference)
      others: "'{covered:% .1} covered, {uniform:% .1} in u′, v′'"
    when: stated(claim) and all(stated(each) for each in colours.primaries)
    otherwise: No gamut was found together with the three primaries
    arithmetic: "{area(colours.primaries):.4} ÷ {area(reference):.4} = {share:% .1}"
    cases:
      - when: not stated(uniform)
        not_applicable: The primaries are no colours, so they span no gamut
      - when: stated(claim.typ) and not any(agrees(each, exact(claim.typ), near) for each in [share, covered, uniform])
        <<: &typical_gamut
          assert: any(agrees(each, exact(claim.typ), allowance) for each in [share, covered, uniform])
          message: The primaries span {share:% .1} of {subject} ({others}), but the sheet states {claim.typ}
          pass_message: The primaries span {share:% .1} of {subject} ({others}), and the sheet states {claim.typ}
      - when: stated(claim.typ)
        severity: info
        <<: *typical_gamut
      - assert: max(share, uniform) + allowance >= claim.min
        message: The primaries span {share:% .1} of {subject} ({others}), but the sheet promises at least {claim.min}
        pass_message: The primaries span {share:% .1} of {subject} ({others}), and the sheet promises at least {claim.min}
    examples:
      pass:
        - {<<: *notebook, optical.gamut_ntsc: 45}
        - {<<: *notebook, optical.gamut_srgb: {min: 60}}
      fail:
        - {<<: *notebook, optical.gamut_ntsc: 72}
        - {<<: *notebook, optical.gamut_srgb: {min: 95}}
      info: {<<: *notebook, optical.gamut_ntsc: 49}
      unchecked: {<<: *notebook, optical.gamut_ntsc: 45, optical.red_x: TBD}

  - id: optical.uniformity-form
    title: The uniformity limit can be met under its formula
    severity: warning
    why: >-
      max/min is never below 1, and min/max never above it. A limit in the other form, or for points that the
      definition does not have, is met by every panel or by none, and the dispute comes with the first lot.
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
        when: stated(limit) and (known(limit) or not known(optical.uniformity))
        otherwise: No uniformity was found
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
            pass_message: The {subject} uniformity of {limit} suits the formula {form}
      - for_each: *limits
        when: known(limit) and known(optical.uniformity_points) and points > optical.uniformity_points
        assert: false
        message: The table has a {subject} uniformity, but its definition covers only {optical.uniformity_points} points
    examples:
      pass:
        - {optical.uniformity_5: {max: 1.25}, optical.uniformity_form: max/min}
        - {optical.uniformity_9: [70 %, 75 %, null], optical.uniformity_form: min/max}
        - {optical.uniformity: {max: 25 %}, optical.uniformity_form: (max-min)/max}
      fail:
        - {optical.uniformity_13: [null, 1.4 %, 1.6 %], optical.uniformity_form: max/min}
        - {optical.uniformity_5: {min: 80 %}, optical.uniformity_form: max/min}
        - {optical.uniformity_5: {max: 1.25}, optical.uniformity_form: min/max}
        - {optical.uniformity_5: {max: 80 %}, optical.uniformity_form: min/max}
        - {optical.uniformity_17: {max: 1.6}, optical.uniformity_form: max/min, optical.uniformity_points: 13}
      not-applicable: {optical.uniformity_5: {min: 80 %}}

  - id: optical.conditions
    title: The luminance is stated at one drive current
    severity: warning
    why: >-
      Luminance follows the backlight current. With two currents for one figure, supplier and buyer can each
      measure it honestly and disagree.
    for_each: again in restatements
    when: again.key == 'optical.drive_current'
    otherwise: The drive current was not found twice
    subject: drive current
    let:
      one: first(figures(again.governing.figure))
      another: first(figures(again.other.figure))
      ratio: exact(max(one, another)) / exact(min(one, another))
    summary: Every statement of the luminance is at the same drive current. {example}
    cases:
      - when: one != another and ratio == round(ratio) and min(one, another) >= 10 mA
        not_applicable: "{min(one, another)} and {max(one, another)} may be the currents of one LED string and of all {ratio}"
      - assert: low(one) < high(another) and low(another) < high(one) or exact(one) == exact(another)
        message: The luminance is stated at {one} {again.governing.where}, and at {another} {again.other.where}
        pass_message: The luminance is stated at {one} in both places
    examples:
      pass:
        restatements: [{key: optical.drive_current, governing: &at_20 {figure: 20 mA, where: on page 6}, other: *at_20}]
      fail:
        restatements: [{key: optical.drive_current, governing: *at_20, other: {figure: 6.5 mA, where: on page 5}}]
      not-applicable:
        restatements: [{key: optical.drive_current, governing: *at_20, other: {figure: 120 mA, where: on page 5}}]

  - id: optical.tolerance
    title: Chromaticity limits are centred on the typical value
    severity: info
    why: Vendors write these limits as typical ± a tolerance, so a lopsided pair usually holds a mistyped digit.
    params:
      allowance: {value: 0.002, reason: Each of the three figures is rounded on its own.}
    for_each:
      red x: {figure: optical.red_x}
      red y: {figure: optical.red_y}
      green x: {figure: optical.green_x}
      green y: {figure: optical.green_y}
      blue x: {figure: optical.blue_x}
      blue y: {figure: optical.blue_y}
      white x: {figure: optical.white_x}
      white y: {figure: optical.white_y}
    when: count(figures(figure)) == 3
    otherwise: No chromaticity has a min, a typ and a max
    assert: agrees(figure.typ - figure.min, figure.max - figure.typ, allowance)
    message: "{subject} is {figure.typ} with limits of {figure.min} and {figure.max}, which lie {abs(figure.typ - figure.min)} and {abs(figure.max - figure.typ)} from it"
    pass_message: "{subject} is {figure.typ} ± {figure.max - figure.typ}"
    summary: The limits of {passed} coordinates are centred on their typical values. {example}
    examples:
      pass: {optical.white_x: [0.283, 0.313, 0.343]}
      fail: {optical.green_x: [0.224, 0.295, 0.344]}
