# The words of rows' labels. facets.yaml says how each term counts, and facts.yaml which terms make a fact.
# A term is written as in sections.yaml. Where two terms match, the longer match swallows the shorter.
terms:
  # Quantities
  voltage: voltages? | volts? | 电压 | 電壓 | 電圧
  current: currents? | 电流 | 電流
  power: power | consumption | dissipation | wattage | 功耗 | 功率 | 消耗 | 消費電力
  frequency: freq[a-z]* | rate | 频率 | 頻率 | 周波数
  period: >-
    periods? | cycles? | (one|1) (horizontal )?line | (one|1) frame | scanning time | (line|frame) time | 1 h | 1 v |
    周期 | 週期
  temperature: temp(erature)?s? | 温度 | 溫度
  luminance: lumin[ae]n?ce | brightness | luminous intensity | luminosity | 亮度 | 辉度 | 輝度
  uniformity: >-
    uniform[a-z]* | variation | homogeneity | evenness | unevenness | non uniformity | 均匀[性度]? | 均勻[性度]? | 均齐度 |
    輝度(分布|ムラ|均一性)
  contrast: contrast | cr | c/r | 对比度 | 對比度? | 对比 | コントラスト比?
  crosstalk: cross talk | 串扰
  response: response | 响应 | 響應 | 反应 | 反應 | 応答(速度|時間)?
  gamut: gamut | colou?r (saturation|reproduction|reproductivity|gamma) | saturation | 色域 | 饱和度
  chromaticity: >-
    chromatic[a-z]* | colou?rs? | cie | coordinat[a-z]* | colou?r temperature coordinates? | 色度 | 色坐标 | 色座標 | 坐标
  active_area: >-
    (active|display|effective)( display| viewing| screen)? (area|size of image) | active size | image size | a a |
    aa (size|area) | 显示区域?(尺寸)? | 顯示區域? | 有效(显示)?(区域?|面积) | 动作区 |
    (有効)?表示(領域|エリア) | (pixel|image|active matrix|active pixel|emitting) area | active (display )?dimensions?
  perhaps_viewing_area: effective area
  display_size: (display|screen|active screen) size | 显示尺寸 | 画面サイズ
  outline: >-
    out line | out size | (module|physical|mechanical|overall|outside|external|outer|lcm|unit) (out ?)?(size|dimensions?) |
    dimensional outline | lcm w x h | 外形尺寸 | 外观尺寸 | 模组尺寸 | 外型尺寸 | 模块尺寸 | 外形寸法
  pitch: (pixel|dot|sub pixel)s? (pitch|size|spacing) | 像素(间距|尺寸|大小) | 点距 | 點距 | 畫素間距 | (絵素|画素|ドット)ピッチ
  bare_pitch: pitch
  resolution: >-
    resolution | (number|no) of (pixel|dot)s? | (pixel|dot)s? (number|format|matrix|count) | display (format|matrix) |
    picture elements | graphic format | 分辨率 | 解析度 | 解像度 | 像素数 | 点阵 |
    (絵素|画素|ドット)(構成|数)
  pixel: pixels? | dots? | 像素
  diagonal: diagonal(s|ly)? | (lcd|tft) size | 屏幕尺寸 | 对角线
  panel_size: panel (size|dimensions?)
  size: size | dimensions? | 尺寸
  weight: weight | mass | 重量 | 質量
  interface: interface | input signals? | data input | signal system | i/f | 接口 | 介面 | 界面
  colours: >-
    (display|support(ed)?|number of) colou?rs? | colou?r (depth|numbers?|support) | colou?rs? | 颜色 | 色彩

  # Subjects
  logic: lcd | panel | cell | tft
  digital: logic[a-z]* | digital | core | 逻辑 | 数字
  analog: analog[a-z]* | 模拟
  io_rail: io vcc | io vdd | vdd io? | i/o | io | vcc io | interface (supply|power|voltage)
  backlight: back light[a-z]* | black light | leds? | blu? | b/l | 背光 | バックライト
  converter: converter | inverter
  light_bar: light bar
  lamp: lamps? | c?cfl
  emitter: forward | strings? | row | 正向 | 顺向
  driver_input: input | supply | driver( ic)? | source | 输入 | 电源 | 電源 | 供电 | 入力
  total: total | module | lcm | 总 | 總 | 模块 | 模组
  touch: touch( panel| screen)? | sensor | [cr]?tp | 触摸 | 觸摸 | 触控
  clock: >-
    (main|rx|lvds|n|dt|ck|input)? (clock|clk|ck)(in)? | main frequency | 时钟 | 時鐘 | 時脈 | クロック
  pixel_clock: (d|p|dot|pixel) (clock|clk|ck) | 像素(频率|时钟)
  pixel_rate: pixel (rate|freq[a-z]*)
  link: dsi | mipi | hs (clock|clk|mode) | high speed | lanes? | link | bit (clock|clk) | d phy
  lvds: lvds
  enable: de | den | dena | enab | (data )?enable | de mode

  # Axes
  horizontal: horizontal | horiz | horz | hor | h | deh | 水平 | 横 | 行
  vertical: vertical | vert? | v | dev | frame | field | refresh | 垂直 | 帧 | 纵 | 场
  horizontal_sync: h sync | hsd? | 行同步
  vertical_sync: v sync | vsd? | 场同步
  x: x
  y: y
  width: width | w | 宽 | 寬
  length: length | l | 长 | 長
  height: height | 高
  thickness: thick(ness)? | depth | t | d | 厚度?

  # Parts of a line or a frame
  active: active | display | valid | address(able|ing)? | visible | effective | 显示 | 顯示 | 有效 | 表示(範囲|期間)
  width_active: width active | active width
  enable_high: (period|width|time) high | high (period|width)
  blanking: blank[a-z]* | non display | non active | invalid | inactive | 消隐 | ブランキング
  front_porch: front( porch)? | 前沿 | 前肩 | 前廊 | フロントポーチ
  back_porch: back( porch)? | 后沿 | 后肩 | 後廊 | バックポーチ
  sync_width: (low )?pulse( width)? | (low )?width | low period | sync (active|period) | 脉宽 | 脉冲 | パルス幅
  sync: sync[a-z]* | 同步
  de_mode: de mode
  enable_period: de (period|cycle)

  # Qualifiers
  red: red | 红色? | 紅色?
  green: green | 绿色? | 綠色?
  blue: blue | 蓝色? | 藍色?
  white: white | 白色?
  black: black | dark | 黑
  rise: rise | rising | turn on | 上升 | 立上り?
  fall: fall | falling | decay | turn off | 下降 | 立下り?
  ntsc: ntsc
  srgb: s rgb
  backlight_surface: l/g | (blu?|back light)( surface)? (luminance|brightness) | 背光亮度
  operating_temperature: operat[a-z]* | working | driving | drive | 工作 | 操作 | 使用 | 動作 | 运行
  storage_temperature: storage | (when )?stored | non operat[a-z]* | 存储 | 储存 | 儲存 | 贮存 | 保存 | 存放
  with_extras: (with|w/|incl[a-z]*) (pcba?|brackets?|fpc|cover|lens|touch( panel)?|[cr]?tp)
  through_touch: (with|without|w/o?) (touch( panel)?|[cr]?tp|tsp)
  negation: without | w/o | except | exclud[a-z]* | not | non | 不含 | 不包括

  # Several words in one
  frame_rate: 帧率 | 帧频 | 刷新率 | 场频 | [0-9]{3,4} x [0-9]{3,4} /?
  line_rate: line (rate|freq[a-z]*) | 行频
  rise_and_fall: (rise|rising) [+] [a-z]+
  supply_voltage: 工作电压

  # Symbols
  logic_symbol: d?v dd(in|d)? | v ccs? | lcd v(cc|dd) | vlcd | dvcc
  supply_symbol: vin | vci
  logic_current: i (dd|cc|vdd|vcc|dvdd|lcd) | lcc
  logic_power_symbol: p (dd|cc|c|d|vdd|lcd)
  total_power_symbol: p total | plcm
  backlight_voltage_symbol: v (led|bl|blu|c?cfl) | led vccs
  backlight_current_symbol: i (led|bl|blu|c?cfl)
  backlight_power_symbol: p (led|bl|blu|c?cfl)
  emitter_symbol: "[vi] (f|l)"
  forward_symbol: "[vi] f"
  clock_symbol: fc | fclk | fck | 1/ t(c|clk|clock) | tclk
  pixel_clock_symbol: f (d|p)c?l?k | fdck
  frame_rate_symbol: f v | f frame | f vsync
  line_rate_symbol: f h | f hsync
  horizontal_symbol: t? h(p|d|a|b|t|v|w|bp|fp|pw|sw|sa|lw|wh|bk|disp|total|blank|act|adr) | t h | tx | tacx | tbkx
  vertical_symbol: t? v(p|d|a|b|t|v|w|bp|fp|pw|sw|sa|lw|wh|bk|disp|total|blank|act|adr) | t v | ty | tacy | tbky
  total_symbol: t [hv] | t [hv][pt] | t? [hv] total
  active_symbol: t [hv](d|a|disp) | [hv](act|adr|disp)
  blanking_symbol: t [hv]b | [hv] blank
  front_porch_symbol: t? [hv]fp
  back_porch_symbol: t? [hv]bp
  sync_symbol: t? [hv](pw|sw|sa|lw)
  luminance_symbol: lave? | lwh | yl | lv
  uniformity_symbol: δ (w|y|l)? [0-9]{1,2} p?
  rise_symbol: t r | trr | t on | τ r
  fall_symbol: t f | t d | trd | t off | τ [df]
  operating_symbol: '[th] op[ra]?'
  storage_symbol: '[th] stg?'
  red_symbol: r | rc? [xy] | [xy] r
  green_symbol: g | gc? [xy] | [xy] g
  blue_symbol: b | bc? [xy] | [xy] b
  white_symbol: w | wc? [xy] | [xy] w
  x_symbol: "[rgbw]c? x | x [a-z] | cie x"
  y_symbol: "[rgbw]c? y | y [rgbw] | cie y"

  # Quantities that one term names
  viewing_angle: view(ing)? (angles?|cone) | visual angle | (可视|可視)角度? | 视角(范围)? | 視角(範囲|範圍)? | 視野角
  humidity: humidity | ^rh$ | 湿度 | 濕度
  life: life( time| span)? | 寿命 | 壽命
  inrush: i? (in )?rush | 浪涌
  ripple: ripple | 纹波 | リップル
  pwm: f? (led )?pwm | dimming | dim | 调光
  duty: duty( cycle)? | 占空比 | デューティ比?
  contact: contact | 接触
  air: air | 空气
  optical.gamma: gamma( scale| curve| correction| value)?
  display.density: (pixel|dot) density | ppi | pixels? per inch | 像素密度
  optical.flicker: flicker | 闪烁
  optical.transmittance: transmi(ttance|ssion) | transparency | 透过率 | 穿透率 | 透過率
  backlight.leds: (number|no|quantity) of leds? | leds? (quantity|numbers?|count|q ty) | led 数量 | 灯珠数量

  # What no fact is about
  analog_symbol: i? avdd | vdda | avee | vs[pn] | avcc
  other_rail: i? vg[hl] | i? vcom | v? gate | vee | vgg | v (on|off) | common | mtp | otp | lc (operating|driving) | edid |
    vref | internal reference | booster
  gate_on: gate (on|high)
  gate_off: gate (off|low)
  gate_on_symbol: vgh
  gate_off_symbol: vgl
  logic_input: >-
    logic (input|output) | input (logic|pins?) | vi | v[io][hl] | threshold | differential | level | high | low |
    signal (input )?voltage | input signal voltage | voltage of signal | terminal | output | swing | hpd | reset
  control: control | on/off | en | burst
  transient: noise | dip | leak[a-z]* | リーク | 漏电 | i [io][hl][0-9]? | slew | surge
  idle: sleep | stand by | idle | power (down|off|saving) | deep
  not_running: reverse | peak | pulse[a-z]* forward | ignition | start[a-z]* | kick | open | striking | established | vr | 反向
  not_pixel_clock: >-
    spi | scl | i2c | serial | modulat[a-z]* | spread | deviation | ssc[a-z]* | skew | jitter | osc[a-z]* | lp | aux | ddc |
    read | write
  byte_clock: bytes?( clock| clk)?s?
  bit_rate: (bit|data|transfer|link) rate
  unit_interval: unit interval | ui instantaneous
  edge_timing: >-
    set up | hold | hole | delay | phase | position | (de|[hv]sd?|[hv]? sync) to | time from | セットアップ | ホールド | offset | access | stable |
    transition | wait
  driver_output: ld | ckv | oev? | stv | pol | (source|gate) output
  sum_of_parts: t?[hv][a-z]{1,3} [+] t?[hv][a-z]{1,3}
  other_angle: view(ing)? direction | angle | dynamic | dcr on | colou?r shift | 视角方向
  grey_to_grey: g to g | gr[ae]y to gr[ae]y | gtg | g2g | mprt
  not_uniformity: adjacent | angular
  other_optics: >-
    reflect[a-z]* | gr[ae]y scale | colou?r temp[a-z]* | illuminance | haze |
    sticking | retention
  not_active_area: bezel | opening | view(ing)? area | v a | polarizer | glass | lens | visual area | 可视区域?
  surface: tsur | panel surface | surface temp[a-z]*
  other_figure: >-
    mtbf | efficiency | impedance | resist[a-z]* | capacit[a-z]* | esd | vibration | shock | altitude |
    hardness | treatment | coating | aspect | arrangement | configuration | technology | controller |
    quantity | connector | (fpc|ffc|pin|pad) pitch | weight tolerance | (display|operating|operation) mode

  # Words that change nothing
  filler: >-
    a | an | the | of | for | in | on | at | to | by | from | and | or | with | per | each | all | as | item | value | rated | 定格 | 消費 | 許容 | 表面 | 表示面 | タイム |
    typ(ical)? | min(imum)? | max(imum)? | nominal | reference | ref | range | ratio | number | time | timing | term | area |
    section | signal | data | line | lines | scan[a-z]* | porch | mode | type | system | circuit | unit | board | processing |
    ambient | surface | average | avg | ave | mean | cent(er|re|ral) | cen | points? | pts? | screen | reproduction |
    normal | pattern | mosaic | stripe | full | optical | electrical | mechanical | general | spec[a-z]* | include[sd]? |
    including | bracket | pcba? | fpc | rgb | native | main | sub | external | standard | characteristics? | parameter |
    condition | image | video | format | one | room | liquid crystal | electronics? | dc | ac | mono | interval | count | displayed | electric | folded |
    positive | tone | primary | only | cf | filter | ic | video mode | command mode | still | static | approx[a-z]* | about | lighting | light |
    is | are | be | around | least | relative | allowable | permissi(ve|ble)
