# Each unit as we write it, with its kind, its size within the kind, and its spellings: a regular
# expression over the printed unit in lower case, without spaces and brackets.
units:
  V: {kind: voltage, size: 1, spelt: "v|volts?|v(dc|rms|olt?rms|p-?p)|voltsrms|伏"}
  mV: {kind: voltage, size: 0.001, spelt: "mv(p-?p|dc|rms)?"}
  A: {kind: current, size: 1, spelt: "a|amps?|a(dc|rms)"}
  mA: {kind: current, size: 0.001, spelt: "ma(rms|dc)?(/[a-z]+)?"}
  µA: {kind: current, size: 0.000001, spelt: "[uµ]a"}
  W: {kind: power, size: 1, spelt: "w|watts?|wrms"}
  mW: {kind: power, size: 0.001, spelt: "mw"}
  Hz: {kind: frequency, size: 1, spelt: "hz|fps|frames?/s(ec)?"}
  kHz: {kind: frequency, size: 1000, spelt: "khz"}
  MHz: {kind: frequency, size: 1000000, spelt: "mhz"}
  s: {kind: time, size: 1, spelt: "s|sec"}
  ms: {kind: time, size: 0.001, spelt: "ms|msecs?"}
  µs: {kind: time, size: 0.000001, spelt: "[uµ]s(ec)?"}
  ns: {kind: time, size: 0.000000001, spelt: "ns(ec)?"}
  ps: {kind: time, size: 0.000000000001, spelt: "ps(ec)?"}
  mm: {kind: length, size: 1, spelt: "mm[23²³]?|毫米"}
  cm: {kind: length, size: 10, spelt: "cm"}
  µm: {kind: length, size: 0.001, spelt: "[uµ]m|microns?"}
  inch: {kind: inches, size: 1, spelt: "inch(es)?|in|\"|''|英寸|寸|吋"}
  g: {kind: mass, size: 1, spelt: "g|grams?|克"}
  kg: {kind: mass, size: 1000, spelt: "kg"}
  cd/m²: {kind: luminance, size: 1, spelt: "cd/m\\^?[2²]?|nits?|cdm-?[2²]"}
  "%": {kind: percent, size: 1, spelt: "%"}
  "%RH": {kind: humidity, size: 1, spelt: "%?rh%?"}
  °C: {kind: temperature, size: 1, spelt: "[°o0]?c|degc|deg\\.c"}
  °: {kind: angle, size: 1, spelt: "°|deg(rees?)?\\.?|度"}
  h: {kind: life, size: 1, spelt: "hours?|hrs?"}
  Ω: {kind: resistance, size: 1, spelt: "ohms?|ω"}
  clocks:
    kind: clocks
    size: 1
    spelt: "t?_?[dp]?(clocks?|clks?|ck)|tc|tcph|tclkp|tosc|t?dot(s|clk)?|pixels?|(dclk|clk|clock|pclk)(cycles?|periods?)|clkin|pck|像素"
  lines: {kind: lines, size: 1, spelt: "t?_?lines?|h|th|thp|t?hs(ync|d)?|tx|h-?lines?|hp|行"}
