format: 1

rules:
  - id: power.absolute-maximum
    title: Operating ranges lie within the absolute maximum ratings
    severity: error
    why: A design that keeps to the operating range must not be able to damage the panel.
    params:
      one_string:
        value: 15 mA
        reason: An LED string takes at least this. Two strings' current above the rating is the whole backlight's, and the rating one LED's.
      one_led: {value: 15 %, reason: "A typical backlight voltage this far above its rating is a string's, and the rating one LED's."}
      rails:
        value: [AVDD, AVEE, VDDA, VGH, VGL, VGG, VEE, VON, VOFF, VCOM, VSP, VSN, VCI, IOVCC, IOVDD, VDDIO, VDDI]
        reason: Symbols that mean a supply even where the row does not say so.
    summary: All {passed} operating ranges that have a rating lie within it. {example}
    checks:
      - for_each:
          logic supply: {operating: power.vdd, rating: absolute.vdd, per_led: false}
          LED driver supply: {operating: backlight.supply, rating: absolute.backlight_supply, per_led: false}
          backlight voltage: {operating: backlight.voltage, rating: absolute.backlight_voltage, per_led: usual > rating.max * (1 + one_led)}
          backlight current: {operating: backlight.current, rating: absolute.backlight_current, per_led: usual > rating.max >= one_string and usual >= 2 * one_string}
        let:
          usual: first(operating.typ, operating.max, operating.min)
          highest: max(figures(operating))
          lowest: min(figures(operating))
        when: stated(operating) and (stated(rating.max) or stated(rating.min))
        otherwise: No supply has both an operating range and an absolute rating
        cases:
          - when: known(lowest) and known(rating.min) and lowest < rating.min
            assert: lowest >= rating.min
            message: The {subject} may be as low as {lowest} in operation, below its absolute minimum of {rating.min}
          - when: per_led
            not_applicable: The {subject} of {usual} and its rating of {rating.max} seem to be for the whole backlight and for one LED
          - assert: all(each <= rating.max for each in columns(operating))
            message: The {subject} may reach {highest} in operation, above its absolute maximum of {rating.max}
            pass_message: The {subject} reaches {highest}, within its absolute maximum of {rating.max}
      - for_each: rail in ratings.rails
        subject: "{rail.symbol}"
        when: rail.supply or rail.symbol in rails
        assert: all(within(exact(each), rail.floor, rail.ceiling) for each in figures(rail.operating))
        message: "{rail.symbol} operates at {rail.operating}, outside its absolute rating of {rail.absolute}"
        pass_message: "{rail.symbol} operates at {rail.operating}, within its absolute rating of {rail.absolute}"
        cases:
          - when: rail.rated_by_size and -min(figures(rail.operating)) <= rail.ceiling
            severity: warning
            message: "{rail.symbol} operates at {rail.operating}; its absolute rating of {rail.absolute} can only mean its size"
          - when: true
    examples:
      pass:
        - {power.vdd: [3.0, 3.3, 3.6], absolute.vdd: [-0.3, null, 4.0]}
        - {backlight.current: [3.0, 5.5, 7.0], absolute.backlight_current: {max: 7}}
        - ratings: [{symbol: VGL, operating: [-7.7 V, -7.0 V, -6.3 V], absolute: [0.3 V, null, -20 V]}]
      fail:
        - {backlight.current: [2.0, 6.5, 7.0], absolute.backlight_current: {max: 6.5}}
        - {power.vdd: [4.5, 5.0, TBD], absolute.vdd: [-0.3, null, 4.0]}
        - {backlight.current: [2.0, 6.5, 7.0], absolute.backlight_current: [3.0, null, 7.0]}
        - ratings: [{symbol: AVDD, operating: 10.4 V, absolute: [-0.5 V, null, 7.0 V]}]
      unchecked: {power.vdd: [3.0, 3.3, TBD], absolute.vdd: [-0.3, null, 4.0]}
      not-applicable:
        - {backlight.current: 180, absolute.backlight_current: {max: 30}}
        - {backlight.voltage: 9.6, absolute.backlight_voltage: {max: 4}}

  - id: power.budget
    title: Logic and backlight power fit the total
    severity: warning
    why: The supply and the battery are sized from the total. If its parts add up to more, they are too small.
    for_each:
      maximum:
        total: power.total.max
        logic: first(power.logic.max, power.logic.typ)
        lamp: first(power.backlight.max, power.backlight.typ)
      typical: {total: power.total.typ, logic: power.logic.typ, lamp: power.backlight.typ}
    when: stated(total) and (stated(logic) or stated(lamp))
    otherwise: No total power was found with any of its parts
    assert: low(logic + lamp) <= high(total)
    message: "{logic} for the logic and {lamp} for the backlight make {logic + lamp}, more than the {subject} total of {total}"
    pass_message: "{logic} for the logic and {lamp} for the backlight fit the {subject} total of {total}"
    cases:
      - when: stated(logic) and stated(lamp)
        arithmetic: "{logic} + {lamp} = {logic + lamp}"
      - assert: low(first(logic, lamp)) <= high(total)
        message: The {'logic' if stated(logic) else 'backlight'} alone takes {first(logic, lamp)}, more than the {subject} total of {total}
        pass_message: The {'logic' if stated(logic) else 'backlight'}'s {first(logic, lamp)} fit the {subject} total of {total}
    examples:
      pass:
        - {power.logic: {max: 0.9}, power.backlight: {max: 3.4}, power.total: {max: 4.3}}
        - {power.logic: [null, 1.8, 2.47], power.backlight: 3.9, power.total: 5.7}
      fail:
        - {power.logic: {max: 2}, power.backlight: 4.26, power.total: {max: 5.7}}
        - {power.logic: {max: 1.6}, power.backlight: [null, 4.55, 5.25], power.total: {max: 6.0}}

  - id: power.product
    title: Volts times amps are the watts
    severity: warning
    why: A regulator is chosen by the current and the heat budget by the power. They must describe one panel.
    params:
      allowance: {value: 10 %, reason: "Current and power are rounded up apart, and sometimes measured on different test patterns."}
      efficiency: {value: 70 %, reason: A backlight's power may be stated before its driver or after it.}
    checks:
      - subject: typical logic
        let:
          product: power.vdd.typ * power.idd.typ
        when: count(laws.patterns) == 0 and stated(power.idd.typ) and stated(power.logic)
        arithmetic: "{power.vdd.typ} × {power.idd.typ} = {product:W}"
        cases:
          - when: stated(power.logic.typ)
            assert: agrees(power.logic.typ, product, allowance)
            message: "{power.vdd.typ} at {power.idd.typ} is {product:W}, but the typical logic power is {power.logic.typ}"
            pass_message: "{power.vdd.typ} at {power.idd.typ} is {product:W}, and the typical logic power is {power.logic.typ}"
          - assert: low(product) <= high(power.logic.max) * (1 + allowance)
            message: "{power.vdd.typ} at a typical {power.idd.typ} is {product:W}, above the greatest logic power of {power.logic.max}"
            pass_message: "{power.vdd.typ} at a typical {power.idd.typ} is within the greatest logic power of {power.logic.max}"
      - subject: maximum logic
        let:
          # The sheet may have taken the product at any voltage of the range.
          least: min(columns(power.vdd)) * power.idd.max
          most: max(columns(power.vdd)) * power.idd.max
          span: "'{least:W}' if exact(least) == exact(most) else '{least:W .2 bare} to {most:W .2}'"
        when: count(laws.patterns) == 0 and stated(power.idd.max) and stated(power.logic.max)
        assert: within(power.logic.max, low(least) * (1 - allowance), high(most) * (1 + allowance))
        arithmetic: "({power.vdd}) × {power.idd.max} = {span}"
        message: The greatest current of {power.idd.max} makes {span}, but the greatest logic power is {power.logic.max}
        pass_message: The greatest current of {power.idd.max} makes {span}, and the greatest logic power is {power.logic.max}
      - for_each: each in laws.patterns
        subject: "{each.pattern}"
        let:
          amps: each.current.figure.typ
          watts: each.power.figure.typ
          product: power.vdd.typ * amps
        when: stated(amps) and stated(watts)
        assert: agrees(watts, product, allowance)
        message: "On the {each.pattern}, {power.vdd.typ} at {amps} is {product:W}, but the logic power is {watts}"
        pass_message: "On the {each.pattern}, {power.vdd.typ} at {amps} is {product:W}, and the logic power is {watts}"
      - for_each:
          backlight: {volts: backlight.voltage.typ, amps: backlight.current.typ, lowest: 1 - allowance, per_led: true}
          LED driver: {volts: backlight.supply.typ, amps: backlight.supply_current.typ, lowest: efficiency, per_led: false}
        let:
          watts: power.backlight.typ
          product: volts * amps
        when: stated(watts) and stated(product) and product > 0
        cases:
          - when: per_led and high(watts) >= 2 * (1 - allowance) * low(product)
            not_applicable: "{volts} and {amps} are for one LED, string or lamp; the backlight's {watts} is {watts / product:.0} times their product"
          - assert: within(watts, low(product) * lowest, high(product) / efficiency if per_led else high(product) * (1 + allowance))
            arithmetic: "{volts} × {amps} = {product:W}"
            message: The {subject} takes {volts} at {amps}, which is {product:W}, but the backlight power is {watts}
            pass_message: The {subject} takes {volts} at {amps}, which is {product:W}, and the backlight power is {watts}
    when: stated(power.logic) or stated(power.backlight)
    otherwise: No logic or backlight power was found
    examples:
      pass:
        - {power.vdd: [3.0, 3.3, 3.6], power.idd: [null, 530, 750], power.logic: [null, 1.8, 2.47]}
        - {power.vdd: [3.0, 3.3, 3.6], power.idd: [null, 350, 540], power.logic: {max: 2}}
        - {backlight.voltage: 700, backlight.current: 6.5, power.backlight: 4.55}
        - {backlight.supply: 24, backlight.supply_current: 2670, power.backlight: 64}
      fail:
        - {power.vdd: 3.3, power.idd: 30, power.logic: 0.198}
        - {power.vdd: [3.0, 3.3, 3.6], power.idd: {max: 900}, power.logic: {max: 2.0}}
        - {backlight.voltage: 21, backlight.current: 60, power.backlight: 0.63}
      not-applicable: {backlight.voltage: 3.15, backlight.current: 20, power.backlight: 4.26}

  - id: power.conditions
    title: A test condition lies within the operating range
    severity: warning
    why: A figure that was measured outside the range says nothing of a panel that is run within it.
    for_each: supply in supplies.in_conditions
    otherwise: No test condition names a supply that has an operating range
    message: "{supply.symbol} is {supply.given} in a test condition {supply.place}, but its range is {least:bare} to {most}"
    pass_message: "{supply.symbol} is {supply.given} in a test condition, within its range"
    summary: "{passed} test voltages lie within their ranges"
    <<: &within_its_range
      subject: "{supply.symbol} {supply.place}"
      let:
        least: min(supply.range.min, supply.range.max)
        most: max(supply.range.min, supply.range.max)
      assert: any(within(exact(volts), least, most) for volts in supply.given)
    examples:
      pass: {supplies.in_conditions: [&gate {symbol: VGH, place: on page 10, given: [16.0], range: [15.3, 16.0, 16.7]}]}
      fail: {supplies.in_conditions: [{<<: *gate, given: [17.0]}]}

  - id: power.pin-voltage
    title: A supply's voltage in the pin table is that of the DC table
    severity: warning
    why: The board is drawn from the pin table, and the wrong voltage there can destroy the panel.
    for_each: supply in supplies.in_pins
    otherwise: The pin table names no voltage of a supply that has an operating range
    message: The pin table gives {supply.given} {supply.place}, but the range of {supply.symbol} is {least:bare} to {most}
    pass_message: The pin table gives {supply.given} {supply.place}, within the range of {supply.symbol}
    <<: *within_its_range
    examples:
      pass: {supplies.in_pins: [&logic {symbol: VDD, place: for pin 2, given: [3.3], range: [3.0, 3.3, 3.6]}]}
      fail: {supplies.in_pins: [{<<: *logic, given: [5.0]}]}

  - id: power.leds
    title: The LEDs' wiring fits the backlight's volts and amps
    severity: warning
    why: The LED driver is chosen by the one and checked by the other. Either figure may be that of a single LED.
    params:
      least_volts: {value: 2.5 V, reason: A white LED drops about 3 V.}
      most_volts: {value: 3.9 V, reason: A white LED drops about 3 V.}
      least_current: {value: 8 mA, reason: No backlight runs its LEDs much below half their usual 20 mA.}
      one_strings: {value: 30 mA, reason: A current of up to this may be that of one string.}
    otherwise: The sheet does not say how its LEDs are wired
    checks:
      - for_each: number in leds.series
        subject: "{number} in series"
        let:
          volts: first(backlight.voltage.typ, backlight.voltage.max)
          each: volts / number
        cases:
          - when: number > 1 and volts <= most_volts
            not_applicable: The backlight's {volts} is that of one LED
          - when: true
            assert: within(each, least_volts, most_volts)
            message: "{number} LEDs in series at {volts} would each drop {each:V .1}"
            pass_message: "{number} LEDs in series at {volts} each drop {each:V .1}"
      - for_each: number in leds.parallel
        subject: "{number} in parallel"
        let:
          current: backlight.current.typ
          each: current / number
        cases:
          - when: number > 1 and current <= one_strings
            not_applicable: The backlight's {current} may be that of one string
          - when: true
            assert: each >= least_current
            message: "{number} strings in parallel at {current} would each get only {each:mA .1}"
            pass_message: "{number} strings in parallel at {current} each get {each:mA .1}"
      - subject: wiring
        when: count(leds.series) > 1 and count(leds.parallel) > 1
        assert: false
        message: The sheet wires its LEDs in more than one way, with {leds.series} in series and with {leds.parallel} in parallel
      - subject: count
        let:
          wired: first(leds.series) * first(leds.parallel)
        when: count(leds.series) > 0 and count(leds.parallel) > 0 and known(backlight.leds)
        assert: mod(backlight.leds, wired) == 0
        message: "{first(leds.series)} in series by {first(leds.parallel)} in parallel are {wired} LEDs, but the sheet counts {backlight.leds}"
        pass_message: "{first(leds.series)} in series by {first(leds.parallel)} in parallel fit the {backlight.leds} LEDs"
    examples:
      pass: {leds.series: [5], leds.parallel: [2], backlight.voltage: 15.5 V, backlight.current: 40 mA}
      fail:
        - {leds.series: [4], backlight.voltage: 25.6 V}
        - {leds.parallel: [12], backlight.current: 60 mA}
        - {leds.series: [5, 7], leds.parallel: [2, 3]}
      not-applicable: {leds.series: [6], backlight.voltage: 3.1 V}
