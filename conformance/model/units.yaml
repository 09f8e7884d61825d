# Every unit, for datasheets, measurement files and rules alike.
#
#   kind     units of one kind convert into each other
#   size     of one of it, in the kind's base unit; `zero` is where the base unit's zero lies on its scale
#   spelt    how else it is printed; case, spaces and brackets do not count
#   like     further spellings in a datasheet, as a regular expression over the same form
#   rules    rule files may use it, under its symbol and these names
#
# Rules show a result in the first unit of its kind.
"%": {kind: percent, size: 0.01, spelt: [percent], like: "%ntsc|ntsc%", rules: []}

mm: {kind: length, size: 0.001, spelt: [毫米], like: "mm[23²³]|mm[x×*]mm|millimet(er|re)s?", rules: []}
µm: {kind: length, size: 0.000001, like: "um|microns?|微米", rules: [um]}
cm: {kind: length, size: 0.01, rules: []}
m: {kind: length, size: 1, printed: false, rules: []}
inch: {kind: length, size: 0.0254, spelt: [inches], like: "in|\"|''|英寸|寸|吋|型", rules: [inches]}
mil: {kind: length, size: 0.0000254, like: mils}
mm²: {kind: area, size: 0.000001, printed: false, rules: [mm2]}
cm²: {kind: area, size: 0.0001, printed: false, rules: []}
m²: {kind: area, size: 1, printed: false, rules: []}

s: {kind: time, size: 1, spelt: [sec], like: "seconds?|secs", rules: []}
ms: {kind: time, size: 0.001, spelt: [msec], like: "msecs|毫秒", rules: []}
µs: {kind: time, size: 0.000001, spelt: [us, usec, µsec], rules: [us]}
ns: {kind: time, size: 0.000000001, like: nsec, rules: []}
ps: {kind: time, size: 0.000000000001, like: psec, rules: []}

Hz: {kind: frequency, size: 1, like: "fps|frames?/s(ec)?|1/s(ec)?", rules: []}
kHz: {kind: frequency, size: 1000, rules: [KHz]}
MHz: {kind: frequency, size: 1000000, rules: []}
GHz: {kind: frequency, size: 1000000000, rules: []}

V: {kind: voltage, size: 1, like: "volts?|v(dc|rms|olt?rms|p-?p)|voltsrms|伏", rules: []}
mV: {kind: voltage, size: 0.001, like: "mv(p-?p|dc|rms)", rules: []}
kV: {kind: voltage, size: 1000, like: kvrms, rules: []}

mA: {kind: current, size: 0.001, spelt: [mArms], like: "madc|ma(rms)?/[a-z]+", rules: []}
A: {kind: current, size: 1, like: "amps?|a(dc|rms)", rules: []}
µA: {kind: current, size: 0.000001, like: ua, rules: [uA]}

W: {kind: power, size: 1, like: "watts?|wrms", rules: []}
mW: {kind: power, size: 0.001, rules: []}

g: {kind: mass, size: 1, like: "grams?|克|g/pcs?", rules: []}
kg: {kind: mass, size: 1000, rules: []}
oz: {kind: mass, size: 28.349523125}
lb: {kind: mass, size: 453.59237, like: lbs}

cd/m²:
  kind: luminance
  size: 1
  spelt: [cd/m2, cd/m, cd/sqm, cd/qm, cd m-2, cd per m2, nit, nits, nt, 尼特]
  like: "cd/m\\^2|cdm-?[2²]|cd/m?[^a-z0-9]?"
  rules: [cd/m2, cd/m^2, nit, nits]
fL: {kind: luminance, size: 3.4262590996353905, spelt: [ftL, ft-L, ft-lambert, foot-lambert, foot-lamberts], rules: []}
kcd/m²: {kind: luminance, size: 1000, spelt: [kcd/m2]}
mcd/m²: {kind: luminance, size: 0.001, spelt: [mcd/m2]}
cd/ft²: {kind: luminance, size: 10.763910416709722, spelt: [cd/ft2]}

°C: {kind: temperature, size: 1, like: "[^a-z1-9]?c|oc|deg(rees?)?\\.?c|摄氏度", rules: [℃, degC, C, ºC]}
°F: {kind: temperature, size: 0.5555555555555556, zero: 32, like: "of|℉|deg(rees?)?\\.?f"}

clocks:
  kind: clocks
  size: 1
  like: >-
    t?_?(d|p|dot|pixel|rx|n)?(clocks?|clks?|ck|cl)(in|p|cycles?|periods?)?|tc|tcph|tosc|t?dots?|pix(els?)?|px|
    cycles?|像素|点|クロック|絵素
lines: {kind: lines, size: 1, like: "t?_?lines?|h|1h|t_?hp?|t?hs(ync|d)?|tx|h-?lines?|hp|行|rows?|ライン"}

degree: {kind: angle, size: 1, printed: false, rules: [deg, degrees]}
°: {kind: angle, size: 1, like: "deg(rees?)?\\.?|度|⁰"}
h: {kind: life, size: 1, printed: false, rules: [hours]}
hours: {kind: life, size: 1, like: "hour|hrs?\\.?|小时|小時|時間"}
khr: {kind: life, size: 1000, like: "kh(rs|ours?)?"}
years: {kind: life, size: 8766, like: year}
"%RH": {kind: humidity, size: 1, like: "rh%?"}
dB: {kind: level, size: 1, rules: []}
# A table's "G" is grams, so only running text has this.
G: {kind: acceleration, size: 1, printed: false, rules: []}
Grms: {kind: acceleration, size: 1}
m/s²: {kind: acceleration, size: 0.10197162129779283, spelt: [m/s2]}

# No fact is in one of these, so a row in one of them is known to be something else.
Ω: {kind: resistance, size: 1, like: "m?(ohms?|ω)"}
kΩ: {kind: resistance, size: 1000, like: "k(ohms?|ω)"}
K: {kind: colour temperature, size: 1}
pF: {kind: capacitance, size: 1}
nF: {kind: capacitance, size: 1000}
µF: {kind: capacitance, size: 1000000, like: uf}
Mbps: {kind: bit rate, size: 1, like: "mb(ps|it/s|/s)(/lane)?"}
Gbps: {kind: bit rate, size: 1000, like: "gb(ps|it/s|/s)(/lane)?"}
UI: {kind: unit interval, size: 1, like: uiinst}
ppi: {kind: density, size: 1, like: dpi, rules: []}
byte clocks: {kind: byte clocks, size: 1, like: "bytes?(clocks?|clks?|ck)?"}
pcs: {kind: pieces, size: 1, like: "ea|pieces?"}
frames: {kind: frames, size: 1, like: frame}
N: {kind: force, size: 1, like: "k?gf"}
lx: {kind: light, size: 1, spelt: [lux]}
lm: {kind: light, size: 1, spelt: [lumen, lumens]}
cd: {kind: light, size: 1}
mcd: {kind: light, size: 1}
fc: {kind: light, size: 1}
