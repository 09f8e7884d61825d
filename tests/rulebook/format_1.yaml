# A rule file of format 1. Users keep such files, so this one must always load and mean the same. Do not edit it.
format: 1
define:
  buyer.area: active_area.width.typ * active_area.height.typ
rules:
  - id: buyer.light
    title: Enough light leaves the panel
    severity: warning
    required: true
    why: It stands by a window.
    params:
      least: {value: 300 cd/m², reason: The last panel had this.}
    when: buyer.area > 100 cm²
    otherwise: A small panel
    let:
      light: first(optical.luminance.min, optical.luminance.typ)
    assert: light >= least
    message: "{light} is less than {least}"
    pass_message: "{light} is enough"
    examples:
      pass: {optical.luminance: 300, active_area.width: 200, active_area.height: 100}
      fail: {optical.luminance: [250, 300, null], active_area.width: 200, active_area.height: 100}
  - id: buyer.supply-pins
    for_each: pin in pins
    when: pin.role == 'power'
    subject: pin {pin.number}
    cases:
      - {when: pin.number == 1, severity: info, assert: false, message: The supply is on the first pin}
      - {assert: true}
overrides:
  timing.pixel-clock:
    params: {allowance: 10 %}
  geometry.diagonal: {severity: warning}
requirements:
  optical.white_x: 0.313 ± 0.03
  power.total: at most 5 W
waivers:
  - rule: requirement.power.total
    model: XM156FH01
    fingerprint: "c6378e7415b5"
    reason: The battery was enlarged.
    approver: Quality manager
    expires: 2040-12-31
