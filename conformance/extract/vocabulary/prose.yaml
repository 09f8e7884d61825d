# Wording of covers, notes and running text. A term is written as in sections.yaml.
terms:
  centre: cent(er|re|ral) | 1 point | 中心 | 中央
  mean: average | mean | avg | ave | lave? | 平均
  format: format | resolution
  panel_word: >-
    viewing angle | viewing direction | contrast | polarizer | active area | chromaticity | luminance | response time |
    pixel pitch | dot pitch | normally (white|black) | transmissive | 视角 | 对比度 | 偏光片 | 色度
  round: round | circular | circle | 圆形? | 圓形?
  de_only: (de|data enable|enab) (mode only|only mode|only) | only de mode | only (support|supports) de mode
  other_sync_mode: (sync|hv|h/v|sync de) mode | mode select
  timing_word: porch | blanking | (horizontal|vertical|h|v) (total|period|cycle) | 前肩 | 后肩 | 前沿 | 后沿

  # The labels and notes of a drawing. The first two are whole labels.
  drawn_active: (lcd|lcm|tft|panel)? (a a|active( area)?|display area|显示区)
  drawn_outline: (lcm|module|lcd module)? (out line|outline|o d)( dimension)? | lcm | 外形
  drawn_luminance: (?<!bl\s)(?<!backlight\s)(luminance|brightness) | 模组亮度
  drawn_white: white chromaticity | white point | lcm (chromaticity|cie) | 白点

  # What follows a count of LEDs
  leds_series: (leds?|pcs|chips?|packages?)? (in )?(series|serials?) | 串
  leds_parallel: (leds?|pcs|chips?|strings?)? (in )?parallels?(?! (rgb|[0-9]{1,2} bit|bit|interface|input|bus|data)) | 并 | 並
  led_word: leds? | back light | light bar | 背光 | [0-9]s x? [0-9]{1,2}p | (series|serials?|串).{0,14}(parallels?|[并並]) | (parallels?|[并並]).{0,14}(series|serials?|串)

  # The link
  dsi_clock: (dsi|mipi|hs) (clk|clock)
  dsi_phase: high | low | rise | fall | half | setup | hold | skew
  rate_rbr: rbr
  rate_hbr: hbr(?![23])
  rate_hbr2: hbr2
  rate_hbr3: hbr3
  compression: dsc | (stream|data|image|video) compression

  # What makes a figure in running text a limit
  at_most_before: max(imum)? | (less|lower|smaller) than | below | under | up to | 最大(相对湿度)? | 小于
  at_most_after: max(imum)? | or (less|lower|below) | 以下
  at_least_before: min(imum)? | (more|greater|longer) than | at least | over | 最小 | 大于
  at_least_after: min(imum)? | or (more|longer|above) | 以上

  # Identity
  model_label: >-
    model( name| no| number)? | module (no|name|number|type) | (lcm|product|device|type) (name|no|number|model|code) |
    ^type$ | (产品|產品)?型[号號] | 品名
  part_label: part (no|number|name) | p/n | title | spec(ification)? for | 料号 | 料號
  foreign_label: customer | client | dell | hp | lenovo | connector | housing | ic | driver | 客户 | 客戶
  suffix_label: suffix
  preliminary: preliminary | tentative | draft | target | 初步 | 暂定
  final: final | approval | formal | approved | 正式

  # Interface
  type_LVDS: (?<!mini\s)lvds | open ldi | fpd link
  type_eDP: edp | (embedded )?display port
  type_MIPI: mipi | dsi
  type_RGB: >-
    ttl | (parallel|digital|[0-9]{1,2} bits?) rgb | rgb (interface|i/f|parallel|input timing) | cmos (interface|parallel)
  type_named_rgb: rgb | parallel | cmos

  # Reliability tests
  hot_test: high temp[a-z]* | hot | 高温 | 高溫
  cold_test: low temp[a-z]* | cold | 低温 | 低溫
  mixed_test: humidity (bias|operation|storage|test) | (and|high) humidity | shock | cycl[a-z]* | 高湿
