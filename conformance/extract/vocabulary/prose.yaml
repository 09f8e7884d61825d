# Wording of covers, notes and running text. A term is written as in sections.yaml.
terms:
  centre: cent(er|re|ral) | 1 point | 中心 | 中央
  mean: average | mean | avg | ave | lave? | 平均
  format: format | resolution
  panel_word: >-
    viewing angle | viewing direction | contrast | polarizer | active area | chromaticity | luminance | response time |
    pixel pitch | dot pitch | normally (white|black) | transmissive | 视角 | 对比度 | 偏光片 | 色度
  round: round | circular | circle | 圆形? | 圓形?
  diameter: diameter | dia | [φø⌀∅ф] [0-9] | 直径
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
  leds_parallel: (white )?(leds?|pcs|chips?|strings?)? (in )?parallels?(?! (rgb|[0-9]{1,2} bit|bit|interface|input|bus|data)) | 并 | 並
  per_led: each | per | one | single | string
  led_word: leds? | back light | light bar | 背光 | [0-9]s x? [0-9]{1,2}p | (series|serials?|串).{0,14}(parallels?|[并並]) | (parallels?|[并並]).{0,14}(series|serials?|串)

  # The link
  dsi_clock: (dsi|mipi|hs) (clk|clock)
  dsi_phase: high | low | rise | fall | half | setup | hold | skew
  rate_rbr: rbr
  rate_hbr: hbr(?![23])
  rate_hbr2: hbr2
  rate_hbr3: hbr3
  compression: dsc | (stream|data|image|video) compression

  # The sides of a viewing angle
  side_left: left | 9(\s00)? o clock | 9\s00 | 左
  side_right: right | 3(\s00)? o clock | 3\s00 | 右
  side_up: up | upper | top | upwards? | 12(\s00)? o clock | 12\s00 | 上
  side_down: down | lower | bottom | downwards? | 6(\s00)? o clock | 6\s00 | 下
  other_cone: colou?r shift | gr[ae]y (scale )?inversion | gsr | half (luminance|brightness) | δ u
  third_side: "[0-9].{0,12}[a-z ][0-9].{0,12}[0-9] (d|t)"

  # Signal levels
  high_level: v ih | (input|logic)[a-z ]{0,12} (high|h) (level|voltage|threshold) | (high|h) (level )?input
  low_level: v il | (input|logic)[a-z ]{0,12} (low|l) (level|voltage|threshold) | (low|l) (level )?input
  other_level: diff[a-z]* | output | lvds | lp | hs | hpd | mipi | dsi | leakage
  differential_swing: vid | differential (input )?(voltage|swing|amplitude) | input differential voltage
  common_mode: common mode | common input | v i?cm
  other_swing: threshold | aux | output | noise | ripple | range of

  # The steps of a power sequence
  supply_to_signal: >-
    (v(dd|ccs?|lcd|in)|power( supply)?)( up| on| ris[a-z]*| stable| valid| ready| 90%)? to (the )?(valid )?(lvds|video|rgb|input|interface|display)?
    (signals?|data|valid)(?! off)
  signal_to_backlight: >-
    (?<!dimming\s)(?<!enable\s)(?<!pwm\s)(signals?|data|lvds|video)( valid| on| input| stable| start)?( from source)? to (the )?(back light|b/l|blu?|led|lamp)( power)? (on|enable|turn on)
  backlight_to_signal_off: >-
    (back light|b/l|blu?|led|lamp)( power)? (turn )?(off|disable) to (the )?(end of )?(in)?(valid )?(lvds|video|rgb|input|interface)? (signals?|data|lvds)
  off_time: >-
    (v(dd|ccs?|lcd|in)|(?<!to\s)power)( power)? off (time|period|interval|duration) | (v(dd|ccs?|lcd|in)|power) off to (next )?(v(dd|ccs?|lcd|in)|power) on |
    re start (time|interval)

  # The connector
  connector_word: connectors? | receptacle | コネクタ | 连接器 | 連接器
  connector_label: connectors? | receptacle | コネクタ | 连接器 | 連接器 | (type|part|model) (number|no)
  other_connector: >-
    mat(e|ing|ching) | corresponding | counterpart | user( s)? | customer | housing | plug | system |
    applicable | drawing | 适合 | 適合
  suggestion: recommend[a-z]* | suggest[a-z]* | 推荐

  # What phrases.yaml looks for
  normally_white: normal+y white | 常白 | ノーマリー?ホワイト
  normally_black: normal+y black | 常黑 | ノーマリー?ブラック
  mode_tn: (?<![0-9])tn(?![0-9]) | twisted nematic
  mode_ips: ips | ads | ffs | ahva | in plane switching
  mode_va: '[amp]?mva | pva | vertical alignment'
  logic_word: logic
  mode_word: mode | type | tft | lcd | normally | 模式
  of_any_panel: gr[ae]y level | for (normally|tn|ips|va) | in case of
  anti_glare: anti glare | non glare | ag | matte? | 防眩 | 雾面 | アンチグレア
  glare: (?<!anti\s)(?<!non\s)glare | glossy | 亮面
  surface_word: surface | treatment | polari[sz]er | hardness | hard coat[a-z]* | 表面
  direction_word: (view(ing)?|optim[a-z]* view(ing)?) (direction|angle is) | 视角方向 | 观察方向
  towards_all: direction.{0,8} (all|free) | all (view|o clock)
  towards_3: (?<![0-9])(?<![0-9]\s)3(\s00?)? o clock
  towards_6: (?<![0-9])6(\s00?)? o clock
  towards_9: (?<![0-9])9(\s00?)? o clock
  towards_12: (?<![0-9])12(\s00?)? o clock
  rohs: >-
    rohs.{0,24}(complian[a-z]*|material|criterion|directive|compatible) | (compl[a-z]*|meets?|conform[a-z]*|green product|符合).{0,24}rohs
  denial: not | non | no | exempt[a-z]*
  vesa_mapping: vesa (lvds )?(format|mode|map[a-z]*|data) | (low|high|open|mapping|format) vesa | ns (mode|lvds format)
  jeida_mapping: jeida
  active_low: negative (polarity|logic|pulse) | active low | low active | polarity (is )?negative
  active_high: positive (polarity|logic|pulse) | active high | high active | polarity (is )?positive
  hsync_word: h sync | hsd | horizontal sync[a-z]*
  vsync_word: v sync | vsd | vertical sync[a-z]*
  de_word: ^[0-9]* den? | data (input )?enable
  latched_rising: (latch|strob|sampl|captur|fetch)[a-z]*.{0,30} rising edge | rising edge.{0,60}(latch|captur|sampl)[a-z]*
  latched_falling: (latch|strob|sampl|captur|fetch)[a-z]*.{0,30} falling edge | falling edge.{0,60}(latch|captur|sampl)[a-z]*
  other_bus: spi | scl | sda | serial | write | read | wrx? | i2c | pol
  leds_in_all: (pcs )?(of )?(white )?(leds|led packages|chips led)(?! (x|in series|in serial|per|are|is|/))
  pin_word: pin
  of_several_dots: adjacent | total | and | joined | between | distance
  dot_word: dots? | pixels? | points? | 亮点 | 暗点

  # What makes a figure in running text a limit
  at_most_before: max(imum)? | (less|lower|smaller) than | below | under | up to | 最大(相对湿度)? | 小于
  at_most_after: max(imum)? | or (less|lower|below) | 以下
  at_least_before: min(imum)? | (more|greater|longer) than | at least | over | 最小 | 大于
  at_least_after: min(imum)? | or (more|longer|above) | 以上

  # The sheet as a document
  citing: see | refer(red|s)? to | (shown|listed|described|specified|given|defined|as) in | per | of | to | with | in | 参见 | 参考 | 见
  see: see | refer
  other_document: iec | iso | jis | mil | vesa | standard | directive | data sheet | application note | gb/t | ansi | dell | spec(ification)? of
  issue_date: (issued? |release |issuing )?date( of issue)?(?! (code|of (manu|prod))) | 日期
  packed_panel: (tft )?(lcd|lcm|panel)( module| assembly| unit)? | module
  colour_count: (display|support(ed)?|number of|no of) colou?rs? | colou?rs? (depth|numbers?|support) | ^[0-9]* colou?rs | 显示颜色
  test_pattern: mosaic | (full )?(white|black) pattern | black | white | v(ertical)? stripe | h(orizontal)? stripe | checker[a-z]* | colou?r bar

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
  shock_test: (?<!thermal\s)shock | 冲击
  vibration_test: vibration | 振动 | 振動
  packed: pack[a-z]* | carton | pallet | box | 包装
  humid_test: humidity | damp | 高湿 | 高溼
