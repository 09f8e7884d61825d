format: 1

rules:
  - id: pins.channel-count
    title: The pin table has the stated channels or lanes
    severity: error
    required: true
    why: >-
      The cable is made from the pin table and the host is chosen by the stated count. If they differ, half
      the picture has no wires, or no driver.
    params:
      fewest_pairs: {value: 3, reason: An LVDS channel carries 6-bit colour on three data pairs.}
      most_pairs: {value: 6, reason: It carries 12-bit colour on six.}
    let:
      stated_count: interface.channels
      is_lvds: interface.type == 'LVDS'
      is_whole: >-
        fewest_pairs <= link.wired.pairs_per_channel <= most_pairs if is_lvds
        else link.wired.clock_pairs > 0 or interface.type == 'eDP'
      would_be_whole: >-
        fewest_pairs <= link.at_best.pairs_per_channel <= most_pairs if is_lvds
        else link.at_best.clock_pairs > 0 or interface.type == 'eDP'
      fits: link.wired.channels == stated_count and is_whole
    assert: fits
    message: >-
      The sheet states {link.stated_text}, which takes {link.needed_text}{' and {fewest_pairs} to {most_pairs} data
      pairs for each' if is_lvds else ''}, but the pin table has {link.wired.text}{link.oddities_text}
    pass_message: The pin table has {link.wired.text}, for the stated {link.stated_text}{link.oddities_text}
    cases:
      - when: known(interface.type) and interface.type == 'RGB'
        not_applicable: A parallel RGB interface has no channels or lanes
      - when: not known(pins.last)
        assert: pins.last > 0
      - when: not stated(interface.type)
        not_applicable: The interface was not found to be LVDS, eDP or MIPI
      - when: link.at_best.data_pairs + link.at_best.clock_pairs == 0 and count(p for p in pins if p.role == 'rgb') == 0
        unchecked: The interface is {interface.type}, but no differential pair was recognised among the {pins.last} pins
      - when: not stated(stated_count)
        not_applicable: No {link.noun} count was found; the pin table has {link.wired.text}, which implies {plural(link.wired.channels, link.noun)}{link.oddities_text}
      - when: not fits and link.at_best.channels == stated_count and would_be_whole
        unchecked: >-
          The pin table has {link.wired.text}. It makes the stated {link.stated_text} only with {link.lone_halves},
          whose other half is missing or was misread
      # Wide links are split over connectors of two channels, or four lanes, each.
      - when: stated_count / max(link.wired.channels, 1) in [2, 4] and (is_whole and link.wired.channels >= 2 if is_lvds else link.wired.channels >= 4)
        unchecked: >-
          The first connector has {link.wired.text}, for {link.wired.channels} of the stated {link.stated_text}. The
          others may be on a further connector, which is not read
      - when: true
    examples:
      pass:
        - &one_channel
          interface.type: LVDS
          interface.channels: 1
          pins.last: 30
          pins.pairs:
            - &data {name: data, role: data, halves: 2, plus: 1, minus: 1, pins: pins 8 and 9}
            - *data
            - *data
            - &clock {name: clock, role: clock, halves: 2, plus: 1, minus: 1, pins: pins 17 and 18}
        - {<<: *one_channel, interface.type: MIPI, interface.channels: 3}
        - {<<: *one_channel, interface.type: eDP, interface.channels: 2, pins.pairs: [*data, *data]}
      fail:
        - {<<: *one_channel, interface.channels: 2}
        - {<<: *one_channel, interface.channels: 4}
        - {<<: *one_channel, pins.pairs: [*data, *data, *clock]}
        - {<<: *one_channel, interface.type: eDP, interface.channels: 2, pins.pairs: [*data]}
        - {<<: *one_channel, interface.type: MIPI, interface.channels: 2, pins.pairs: [*data, *data]}
      unchecked:
        - {<<: *one_channel, pins.last: unread}
        - {<<: *one_channel, pins.pairs: [*data, *data, {<<: *data, halves: 1, plus: 0, pins: pin 14}, *clock]}
        - {<<: *one_channel, interface.channels: 4, pins.pairs: [*data, *data, *data, *clock, *data, *data, *data, *clock]}
      not-applicable:
        - {interface.type: RGB, pins.last: unread}
        - {<<: *one_channel, interface.channels: null}

  - id: pins.pairs
    title: Each differential pin has its partner
    severity: error
    why: A pair with one half missing, or with two of one sign, cannot be wired from the table.
    when: not (known(interface.type) and interface.type == 'RGB' and count(p for p in pins.pairs if known(p)) == 0)
    otherwise: The pin table has no differential pairs
    for_each: pair in pins.pairs
    subject: "{pair.name}"
    summary: Each of the {passed} differential pairs has a + and a − pin
    cases:
      - when: pair.plus + pair.minus < pair.halves
        unchecked: No sign was read for a half of the {pair.name} pair, {pair.pins}
      - when: pair.halves == 1
        # The partner may be in a row that was not read.
        assert: pins.last < 0
        message: "{pair.pins} is the {'+' if pair.plus > 0 else '−'} half of the {pair.name} pair, and no pin is its {'−' if pair.plus > 0 else '+'} half"
      - assert: pair.plus == pair.minus
        message: "The {pair.name} pair has {pair.plus} + and {pair.minus} − pins: {pair.pins}"
        pass_message: The {pair.name} pair has a + and a − pin
    examples:
      pass: {pins.pairs: [*data, *clock]}
      fail:
        - {pins.last: 30, pins.pairs: [{<<: *data, halves: 1, plus: 0, pins: pin 8 (RxIN0-)}]}
        - {pins.pairs: [{<<: *data, plus: 0, minus: 2}]}
      unchecked:
        - {pins.last: unread, pins.pairs: [{<<: *data, halves: 1, plus: 0}]}
        - {pins.pairs: [{<<: *data, minus: 0}]}

  - id: pins.numbering
    title: The pins run from 1 to the connector's count
    severity: error
    why: A number that is skipped or used twice moves every signal after it to the wrong contact.
    params:
      shield_tabs:
        value: 4
        reason: Some tables go on to number the connector's grounded mounting tabs.
    checks:
      - for_each: pin in pins
        subject: pin {pin.number}
        otherwise: The sheet has no pin table
        cases:
          - when: pin.number > pin.previous + 1
            # The numbers between may be in rows that were not read.
            assert: pins.last < 0
            message: >-
              The table has no {'pin {pin.number - 1}' if pin.number == pin.previous + 2
              else 'pins {pin.previous + 1} to {pin.number - 1}'} before pin {pin.number}
          - assert: pin.number == pin.previous + 1
            message: "{'Pin {pin.number} is listed twice' if pin.number > 0 else 'The table starts at pin {pin.number}'}"
            evidence: "[p for p in pins if known(p) and p.number == pin.number] if pin.number == pin.previous else [pin]"
            pass_message: Pin {pin.number} is in sequence
      - subject: connector
        when: stated(connector.pins) and stated(pins.last)
        let:
          tabs: >-
            0 < pins.last - connector.pins <= shield_tabs
            and all(p.role == 'ground' for p in pins if p.number > connector.pins)
        assert: pins.last == connector.pins or tabs
        message: The connector has {connector.pins} pins, but the table runs to pin {pins.last}
        pass_message: The table has the connector's {connector.pins} pins
    summary: "{count(p for p in pins if known(p) and p.number == p.previous + 1)} pins are numbered in sequence"
    examples:
      pass:
        - {pins: [{number: 1, previous: 0}, {number: 2, previous: 1}], pins.last: 2, connector.pins: 2}
        - {pins: [{number: 1, previous: 0}, {number: 2, previous: 1, role: ground}], pins.last: 2, connector.pins: 1}
      fail:
        - {pins: [{number: 1, previous: 0}, {number: 3, previous: 1}], pins.last: 3}
        - {pins: [{number: 1, previous: 0}, {number: 1, previous: 1}], pins.last: 1}
        - {pins.last: 30, connector.pins: 40}
      unchecked: {pins: [{number: 1, previous: 0}, {number: 3, previous: 1}], pins.last: unread}

  - id: pins.bit-depth
    title: The data pins carry the colour depth
    severity: error
    why: >-
      An LVDS channel needs 3, 4 or 5 data pairs for 6, 8 or 10 bits. With fewer, the stated colours cannot
      reach the panel. One pair more is only a warning: the panel may dither, or have a mode pin.
    let:
      bits: interface.bit_depth
      pairs: link.wired.pairs_per_channel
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
        pass_message: The {lines} data pins carry {bits} bits per colour
      - when: count(link.lone_halves) > 0 or link.wired.clock_pairs == 0 or pairs * link.wired.clock_pairs != link.wired.data_pairs
        unchecked: The pin table's {link.wired.text} do not make whole channels
      - when: pairs == bits / 2 + 1
        severity: warning
        assert: false
        message: Each channel has {pairs} data pairs, which carry {2 * pairs} bits per colour, but the sheet states {bits}
      - assert: pairs == bits / 2
        arithmetic: "{link.wired.data_pairs} ÷ {link.wired.clock_pairs} = {pairs}"
        message: "{bits} bits per colour take {bits / 2} data pairs a channel, but the pin table has {pairs}"
        pass_message: "{pairs} data pairs a channel carry the stated {bits} bits per colour"
    examples:
      pass: {<<: *one_channel, interface.bit_depth: 6}
      fail: {<<: *one_channel, interface.bit_depth: 8}
      warning: {<<: *one_channel, interface.bit_depth: 6, pins.pairs: [*data, *data, *data, *data, *clock]}
      not-applicable: {interface.type: eDP, interface.bit_depth: 8}

  - id: pins.polarity
    title: A pin's description does not contradict its name
    severity: warning
    why: Whoever wires the cable must pick one of the two, and a reversed pair or LED string does not work.
    for_each: pin in pins
    subject: pin {pin.number}
    otherwise: No pin has a polarity in both its name and its description
    summary: The descriptions of {passed} pins agree with their names
    let:
      name: upper(pin.name)
      words: upper(pin.description)
      other_channel: "'EVEN' if pin.channel == 'odd' else 'ODD'"
      electrode: "'ANODE' if 'ANODE' in name else 'CATHODE'"
      other_electrode: "'CATHODE' if 'ANODE' in name else 'ANODE'"
    message: Pin {pin.number} is named {pin.name}, but described as “{pin.description}”
    pass_message: Pin {pin.number}, {pin.name}, is described as it is named
    cases:
      - when: pin.polarity != pin.described_polarity
        assert: false
        message: >-
          Pin {pin.number} is named {pin.name}, but described as
          {'positive' if pin.described_polarity == '+' else 'negative'}: “{pin.description}”
      - when: pin.channel in ['odd', 'even'] and other_channel in words and upper(pin.channel) not in words
        assert: false
      - when: known(pin.polarity) and known(pin.described_polarity)
        assert: true
      - when: electrode in name and (electrode in words or other_electrode in words)
        assert: electrode in words
    examples:
      pass: {pins: [{number: 17, name: RxCLKIN-, description: Negative clock input, polarity: "-", described_polarity: "-"}]}
      fail:
        - {pins: [{number: 18, name: RxCLKIN+, description: Negative clock input, polarity: +, described_polarity: "-"}]}
        - {pins: [{number: 20, name: RxEIN0+, description: Odd channel data, polarity: +, channel: even}]}
        - {pins: [{number: 45, name: LED Anode 2, description: LED Cathode (Positive)}]}
      not-applicable: {pins: [{number: 1, name: GND, description: Ground}]}

  - id: pins.bus-width
    title: An RGB bus is no wider than the colours
    severity: warning
    why: The colour count was copied from another panel, or the lowest data lines do nothing and the sheet should say so.
    let:
      lines: count(p for p in pins if p.role == 'rgb')
    when: interface.type == 'RGB' and lines in [18, 24, 30] and known(pins.last)
    otherwise: The sheet has no parallel RGB bus of 18, 24 or 30 lines
    assert: lines <= 3 * interface.bit_depth
    message: The sheet states {interface.bit_depth} bits per colour, but the pin table has {lines / 3} data pins for each
    pass_message: The bus of {lines} data pins is no wider than {interface.bit_depth} bits per colour
    examples:
      pass: &wide_bus
        interface.type: RGB
        interface.bit_depth: 8
        pins.last: 40
        pins: [&line {role: rgb}, *line, *line, *line, *line, *line, *line, *line, *line, *line, *line, *line,
               *line, *line, *line, *line, *line, *line, *line, *line, *line, *line, *line, *line]
      fail: {<<: *wide_bus, interface.bit_depth: 6}

  - id: pins.description
    title: A pin is described as what its name says
    severity: warning
    why: A supply that is wired as a ground, or an anode as a cathode, can destroy the panel.
    params:
      opposites:
        value: [{kinds: [ground, supply, signal]}, {kinds: [anode, cathode]}, {kinds: [red, green, blue]}]
        reason: A pin is one of each of these at most. A cathode may well be described as a ground.
    for_each: pin in laws.described_pins
    subject: pin {pin.number}
    # pins.polarity judges the names that spell an electrode out.
    when: "'ODE' not in upper(pin.name)"
    otherwise: No pin's name and description both say plainly what it is
    assert: pin.named_as == pin.described_as or not any(pin.named_as in each.kinds and pin.described_as in each.kinds for each in opposites)
    message: Pin {pin.number} is named {pin.name}, but described as {pin.described_as}, in “{pin.description}”
    pass_message: Pin {pin.number}, {pin.name}, is described as it is named
    summary: "{passed} supply, ground, LED and colour pins are described as they are named"
    examples:
      pass: {laws.described_pins: [&vdd {number: 2, name: VDD, description: Power supply, named_as: supply, described_as: supply}]}
      fail: {laws.described_pins: [{<<: *vdd, description: Ground, described_as: ground}]}

  - id: pins.series
    title: A pin in a numbered series has the series' name
    severity: warning
    why: A misspelt or repeated member leaves one bit of the bus without a pin.
    for_each: pin in laws.pins_in_series
    subject: pin {pin.number}
    otherwise: The pin table has no numbered series
    assert: simplify(pin.name) == simplify(pin.expected)
    message: Pin {pin.number} is named {pin.name}, but between {pin.before} and {pin.after} it would be {pin.expected}
    pass_message: Pin {pin.number}, {pin.name}, fits its series
    summary: "{passed} pins fit their series"
    examples:
      pass: {laws.pins_in_series: [&green {number: 22, name: G5, before: G6, after: G4, expected: G5}]}
      fail: {laws.pins_in_series: [{<<: *green, name: 5G}]}

  - id: pins.repeated
    title: No differential pair is listed twice
    severity: error
    why: Another pair is then missing from the table, and the cable cannot be made from it.
    let:
      repeated: "[each for each in laws.pairs if each.rows > 1]"
    when: count(laws.pairs) > 0
    otherwise: The pin table has no differential pairs
    cases:
      - when: 2 * count(repeated) >= count(laws.pairs)
        not_applicable: The pin table gives the pairs of several channels the same names
      - when: count(repeated) > 0 and first(repeated).role == 'data' and sum(each.rows for each in laws.pairs if each.role == 'clock') == 1
        <<: &listed_twice
          assert: false
          message: "{first(repeated).name} is listed on pins {first(repeated).numbers}"
      # With several channels, the pair may only lack its channel's letter.
      - when: count(repeated) > 0
        severity: warning
        <<: *listed_twice
      - assert: true
        pass_message: Each of the {count(laws.pairs)} pairs is listed once
    examples:
      pass: {laws.pairs: [&once {name: RxIN0+, numbers: [6], rows: 1, role: data}, &one_clock {<<: *once, role: clock}]}
      fail: {laws.pairs: [*once, *one_clock, {name: RxIN1+, numbers: [9, 12], rows: 2, role: data}]}
      warning: {laws.pairs: [*once, *once, {name: RxCLK+, numbers: [9, 21], rows: 2, role: clock}]}

  - id: pins.supply
    title: The connector has a supply and a ground
    severity: warning
    why: A table without them has lost rows, or belongs to another connector.
    params:
      fewest_pins: {value: 20, reason: A smaller connector may carry the signals alone.}
    when: known(pins.last) and pins.last >= fewest_pins
    otherwise: No whole pin table of a main connector was found
    for_each:
      supply: {role: "'power'"}
      ground: {role: "'ground'"}
    assert: any(pin.role == role or starts_with(upper(pin.name), 'V') and role == 'power' for pin in pins)
    message: None of the {pins.last} pins is a {subject}
    pass_message: The connector has a {subject} pin
    examples:
      pass: {pins.last: 30, pins: [&ground {name: GND, role: ground}, {name: VDD, role: power}]}
      fail: {pins.last: 30, pins: [*ground]}

  - id: pins.signals
    title: A signal whose levels are given has a pin
    severity: warning
    why: The pin is missing from the table, or the rows were copied from another panel's sheet.
    params:
      own_leads: {value: [LED, VLED, BL, BLU, PWM, EXT, ON, TP, CTP, HS, LP], reason: "A backlight or a touch panel may have a connector of its own, and HS and LP are modes of a MIPI lane."}
    for_each: signal in laws.signals
    subject: "{signal.name}"
    when: signal.stem not in own_leads
    otherwise: No table gives the levels of a signal by its name
    assert: signal.pins > 0
    message: Levels are given for {signal.name} ({signal.place}), which is not in the pin table ({signal.table})
    pass_message: "{signal.name} is in the pin table"
    examples:
      pass: {laws.signals: [&cabc {name: CABC_EN, stem: CABC, place: page 9, pins: 1, table: page 7}]}
      fail: {laws.signals: [{<<: *cabc, pins: 0}]}
