# Wording of pin tables. Terms ending in _name are matched against the whole name in lower case, with
# spaces, brackets and underscores removed, and without its polarity.
terms:
  unused_name: n/?c[0-9]* | reserved? | dummy | open | rsvd | nopin | -+
  ground_name: "[a-z]{0,4}gnd[0-9]? | [ad]?vss[a-z0-9]? | ground"
  supply_name: "[ad]?v(dd|cc)[a-z0-9]{0,3}[+-]? | [+-][0-9]{1,2}v | lcdv(cc|dd) | v(in|ci|lcd|g[hl]|com|s[pn]) | iov(cc|dd) | av(dd|ee)"
  backlight_name: v?led[a-z0-9+-]* | v?bl[a-z0-9+-]* | [a-z]{0,2}pwm[a-z]* | [ak][0-9]? | fb[0-9] | cathode[0-9]? | anode[0-9]?
  ddc_name: "[a-z]{0,4}edid[a-z]{0,4}-? | ddc[a-z]*"
  touch_name: "[xy][lrudtb12+-] | c?tp[a-z]{2,4}"
  rgb_name: "[rgb][0-9] | d[rgb][0-9]{1,2} | (red|green|blue)[0-9] | (p?d|data)[0-9]{1,2} | [0-9][rgb]"
  aux_name: "[a-z]{0,3}aux(ch)?"
  clock_name: "[a-z0-9]{0,8}(clk|cik|c1k|ck|clock)[a-z0-9]{0,5}"
  # In these a final C is the clock, unless the pairs are lettered A, B, C.
  short_clock_name: (rx|r|lv|lvds|in|rxin|rin|mipi|dsi|t|mipit|hs|d)?[oeabfs12]?(in)?c | (mipi|dsi)?[ab]?cl
  data_name: >-
    [oefsab]?(r|rx|lv|lvds|rxin|rin|in|ind|rn|ch[0-9]|link[0-9]?|l)[oeab]{0,2}(in|d|rx|data)?[oeab]?[0-9]{1,2}[oeab]? |
    (mipi|dsi|edp|dp|hs)?([ab]|(?<=i)[01])?(d|td|da|data|lane|ml|mllane|ln)[0-9][ab]? | (mipi|dsi)[0-9] | [oe][0-9] | rx?[0-9][a-e] | r(x|v)?[a-e][0-9]?
  lvds_name: "[a-z0-9]{0,3}(rx|rin|lv|clkin)[a-z0-9]*"
  edp_name: "[a-z]{0,3}aux(ch)? | (ml|mllane)[0-9]"
  mipi_name: (mipi|dsi)[a-z0-9]*
  transmitter_name: tx(in|out|clk)[a-z0-9+-]* | t[a-e][0-9+-]

  anode_name: v?(led|bl)?(a|anode)[0-9]? | v?(led|bl)[0-9]?[+][0-9]? | led-a[0-9]?
  cathode_name: v?(led|bl)?(k|cathode)[0-9]? | ledc[0-9]? | v?(led|bl)[0-9]?- | led-k[0-9]?
  red_name: d?r[0-9] | red[0-9]
  green_name: d?g[0-9] | green[0-9]
  blue_name: d?b[0-9](?<!db[0-9]) | blue[0-9]

  # These are matched against the whole description.
  described_ground: ((power|system|digital|analog|signal|logic|lcd) )?(ground|gnd)( 0 v)?( pin)?
  described_supply: ((digital|analog|logic|lcd) )?(power( supply| input| voltage)?|supply voltage)( [+]?[0-9 ]{1,5}v)?( typ(ical)?)?
  described_anode: (?!.*cathode).{0,40}anode.{0,30}
  described_cathode: (?!.*anode).{0,40}cathode.{0,30}
  described_red: (?!.*(green|blue)).{0,20}(?<![a-z])red (pixel )?data.{0,30}
  described_green: (?!.*(red|blue)).{0,20}green (pixel )?data.{0,30}
  described_blue: (?!.*(red|green)).{0,20}blue (pixel )?data.{0,30}

  differential: differential | diff | lvds | lanes? | mipi | dsi | main link | pair | 差分
  clock_pin: clock | clk | 时钟 | 時鐘
  data_pin: data | lanes? | pixel | [rgb][0-9] | 数据 | 數據
  aux_pin: aux[a-z]*
  positive: positive | true | plus | non inverting | 正
  negative: negative | complement | comp | minus | 负 | 負
  not_polarity: edge | polarity | logic
  odd_channel: odd | (first|1st) (pixel|channel|port|link|clock) | 奇
  even_channel: even | (second|2nd) (pixel|channel|port|link|clock) | 偶
  ddc_pin: ddc | e?edid
  backlight_pin: leds? | back light | lamp | anode | cathode | 背光
  ground_pin: ground | 地
  supply_pin: power | supply | 电源
  unused_pin: not? connect[a-z]* | dummy | 空
  touch_pin: touch | electrode | 触摸
  foreign_pair: usb | touch
  colour_data: (red|green|blue) (pixel )?data | data bus
