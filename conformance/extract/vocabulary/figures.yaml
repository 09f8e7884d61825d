# Wording of the rows that hold figures. facts.yaml says which terms make which fact.
terms:
  horizontal: >-
    horizontal | horiz | horz | hor | h sync | hsd? | h | x | deh | 水平 | 行同步 | 横 |
    t?h(p|d|a|b|t|v|w|bp|fp|pw|sw|wh|bk|disp|total|blank|act)? | t[ ]h[a-z]{0,2} | tx | tacx | tbkx
  vertical: >-
    vertical | vert? | v sync | vsd? | v | y | dev | frame | field | 垂直 | 场同步 | 帧 | 纵 |
    t?v(p|d|a|b|t|v|w|bp|fp|pw|sw|wh|bk|disp|total|blank|act) | tv | ty | tacy | tbky

  # Timing
  clock: >-
    (d|p|dot|pixel|main|rx|lvds|n|dt|ck)? ?(clock|clk|ck)(in)? | f(d|p)?clk | fdck | fc | 1/ t(c|clk|clock) | main frequency |
    pixel (rate|freq[a-z]*) | 时钟 | 時鐘 | 時脈 | 像素频率
  not_pixel_clock: >-
    pwm | spi | scl | i2c | serial | modulat[a-z]* | spread | deviation | ssc[a-z]* | skew | jitter | osc[a-z]* |
    bit rate | data rate | dsi | mipi | hs | lp | link | aux | ddc | edid
  frequency: freq[a-z]* | rate | 频率 | 頻率
  frame_rate: >-
    (frame|refresh|field|vertical|v sync|vsd?|v)( scan[a-z]*| refresh)? (rate|freq[a-z]*) | fv | frame | v sync |
    vertical | 帧率 | 帧频 | 刷新率 | 场频
  line_rate: (horizontal|h sync|hsd?|h|line)( scan[a-z]*)? (rate|freq[a-z]*) | fh | h sync | horizontal | 行频
  period: period | cycle | total | one (horizontal )?line | 1 (horizontal )?line | scanning time | frequency | 周期 | 週期 | 总
  total_symbol: th | tv | thp | tvp | tht | tvt | htotal | vtotal
  active: >-
    active | display | valid | addressable | visible | resolution | effective | t[hv](d|a|disp) | [hv](act|adr) | 显示 | 顯示 | 有效
  width_active: width active | active width
  blanking: blank[a-z]* | 消隐
  blanking_symbol: t[hv]b
  front_porch: front | t?[hv]fp | 前沿 | 前肩 | 前廊
  back_porch: back porch | back | t?[hv]bp | 后沿 | 后肩 | 後廊
  sync_width: pulse | width | t?[hv](pw|sw|sa|lw) | 脉宽 | 脉冲
  edge_timing: >-
    set up | hold | rise | rising | fall | falling | delay | duty | skew | high | low | phase | start |
    position | (de|hs|vs|sync) to | offset
  sum_of_parts: "[a-zτ]+ [+] [a-zτ]+"
  de_mode: de mode
  enable_period: de (period|cycle)
  enable_high: (period|width|time) high | high (period|width)

  # Optics
  luminance: lumin[ae]n?ce | brightness | luminous intensity | lave? | lwh | yl | lv | 亮度 | 辉度 | 輝度
  black: black | dark | 黑
  backlight_surface: l/g | blu | back light | bl surface | 背光
  uniformity: >-
    uniform[a-z]* | variation | homogeneity | evenness | δ ?(w|y|l)?[0-9]{1,2}p? | 均匀[性度]? | 均勻[性度]? | 均齐度
  not_uniformity: colou?r | chromatic[a-z]* | contrast | cr | gamma | adjacent | black | angular | voltage
  contrast: contrast | cr | c/r | 对比度 | 對比度? | 对比
  viewing_angle: view(ing)? angles? | angle | dynamic | dcr on | 视角 | 視角
  crosstalk: cross talk | 串扰
  response: response | 响应 | 響應 | 反应 | 反應 | 応答
  rise: rise | rising | tr | trr | t on | τr | 上升
  fall: fall | falling | decay | tf | td | trd | t off | τd | τf | 下降
  grey_to_grey: g to g | gr[ae]y to gr[ae]y | gtg | g2g | mprt
  gamut: gamut | ntsc | srgb | colou?r (saturation|reproduction) | 色域 | 饱和度
  ntsc: ntsc
  srgb: s rgb
  chromaticity: chromatic[a-z]* | colou?r | cie | coordinat[a-z]* | 色度 | 色坐标 | 色座標
  red: red | 红色? | 紅色?
  green: green | 绿色? | 綠色?
  blue: blue | 蓝色? | 藍色?
  white: white | 白色?
  centre: cent(er|re|ral) | 1 point | 中心
  mean: average | mean | avg | lave? | 平均

  # Power
  logic_symbol: d?vdd(in)? | vccs? | v dd | v cc | lcd ?v(cc|dd) | vlcd | vddd | dvcc
  logic: logic[a-z]* | digital | lcd | panel | cell | tft | 逻辑 | 数字
  supply_voltage: >-
    (supply|input|drive|driving|power|operating|operation) voltage | power (supply|input|source) |
    voltage of power | vin | vci | 电源电压 | 電源電壓 | 工作电压 | 供电电压 | 输入电压
  other_rail: >-
    avdd | vdda | avee | vg[hl] | vcom | v?gate | analog[a-z]* | vs[pn] | vee | common | gamma | ripple | noise |
    threshold | differential | signal | high | low | vi[hl] | vo[hl] | rush | inrush | dip | edid | hpd | pwm |
    enable | dimming | control | reset | lvds | sleep | standby | stand by | leak[a-z]* | lc | mtp | otp |
    iv?g[hl] | iavdd | ivcom | terminal | output | 模拟 | 纹波
  logic_input: logic (input|output) | input (logic|pins?) | vi
  analog: analog[a-z]* | 模拟
  analog_symbol: avdd | vdda | avee | vs[pn]
  light_bar: light bar
  io_rail: iovcc | iovdd | vddio? | i/o | vccio
  current: current | i(dd|cc|vdd|dvdd|led|f|l|bl|lcd) | 电流 | 電流
  logic_current: >-
    i(dd|cc|vdd|dvdd|lcd) | (supply|input|operating|vdd|vcc) current | current (of|for) (power|driver) |
    current (consumption|dissipation)
  power: power (consumption|dissipation) | consumption | power | p(dd|cc|c|d|bl|led|l|total) | 功耗 | 功率 | 消耗
  logic_power_symbol: p(dd|cc|c|d|vdd|lcd) | vdd | vcc
  backlight: back light[a-z]* | leds? | lamps? | c?cfl | blu? | b/l | [vip](led|bl|ccfl|cfl) | light bar | converter | inverter | 背光
  total: total | ptotal | module | lcm | plcm | 总 | 模块 | 模组
  voltage: voltage | v(f|l|led|bl) | supply | 电压 | 電壓
  driver_input: input | supply | driver | converter | vin
  emitter: forward | light bar | string | lamp | c?cfl | row | 正向 | 顺向
  not_running: reverse | pulse | peak | ignition | start[a-z]* | kick | open | striking | established | output | vr | 反向
  operating_temperature: operat[a-z]* | top[ra]? | working | 工作 | 操作 | 使用 | 動作
  storage_temperature: storage | non operat[a-z]* | tstg? | 存储 | 储存 | 儲存 | 贮存 | 保存
  temperature: temp[a-z]* | 温度 | 溫度
  surface: surface | tsur | panel surface | humidity | test

  # Size
  active_area: >-
    (active|display|effective)( display| viewing| screen)? (area|size of image) | active (size|display) | image size | a a | aa (size|area) |
    显示区域?(尺寸)? | 顯示區域? | 有效(显示)?(区域?|面积) | 动作区
  perhaps_viewing_area: effective area
  not_active_area: bezel | opening | (?<!active\s)view(ing)? area | touch | tp | ctp | cent(er|re) | to | polarizer
  outline: >-
    outline | (module|physical|overall|outside|external|outer|lcm|unit) (out ?)?(size|dimensions?) | dimensional outline | lcm w x h |
    外形尺寸 | 外观尺寸 | 模组尺寸 | 外型尺寸
  pitch: (pixel|dot|sub pixel)s? (pitch|size|spacing) | pitch | 像素(间距|尺寸|大小) | 点距 | 點距 | 畫素間距
  resolution: >-
    resolution | (number|no) of (pixel|dot)s? | (pixel|dot)s? (number|format|matrix|count|h x v) | pixels | ^(pixel|dots)$ |
    display (format|matrix) | 分辨率 | 解析度 | 解像度 | 像素数 | 点阵
  diagonal: >-
    diagonals? | (screen|lcd|display|panel|active screen) size | size$ | 屏幕尺寸 | 对角线 | 显示尺寸
  weight: weight | mass | 重量
  width: horizontal | h | width | w | x | length | l
  height: vertical | v | height | y
  with_extras: (with|w/|incl[a-z]*) (pcba?|brackets?|fpc|cover|touch|tp)
  through_touch: (with|without|w/o?) (touch|[cr]?tp|tsp)
  thickness: thickness | depth | t | d | z
  interface: interface | input signals? | data input | signal system | i/f | 接口 | 介面 | 界面
  colours: >-
    (display|support(ed)?|number of) colou?rs? | colou?r (depth|number|support) | ^colou?rs$ | 颜色 | 色彩
  format: format | resolution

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
