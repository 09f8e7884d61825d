# Wording of headings, captions and column headers.
#
# A term lists alternatives, parted by "|". Each is a regular expression that must match whole words of
# the text in lower case, where any punctuation but / + % has become a space. A space in it is optional.
terms:
  # What a section or a table is about
  in_general: >-
    general | features? | overview | summary | introduction | physical | mechanical | basic spec[a-z]* |
    outline spec[a-z]* | display characteristics | (product|module|lcm|panel) (description|parameters?|information) |
    display spec[a-z]* | application | description | 一般 | 概述 | 概要 | 基本 | 机械 | 機械 | 机构 | 機構 | 规格参数 | 产品规格 | 主要参数
  in_optical: optical | optics | electro optic[a-z]* | 光学 | 光學 | 光电 | 光電
  in_electrical: >-
    electrical | electronics? | dc char[a-z]* | power (spec[a-z]*|consumption|supply) | 电气 | 電氣 | 電気 | 电性 | 電性
  in_operating: >-
    (typical|recommended|normal) (operat|driv)[a-z]* | operati(ng|on) conditions? | dc char[a-z]* |
    electrical characteristics? | 工作条件
  in_absolute: absolute | max(imum)? ratings? | limiting values | 绝对 | 絕對 | 絶対 | 极限 | 極限 | 最大额定 | 最大額定
  in_timing: timings? | ac char[a-z]* | (de|sync|hv) mode | 时序 | 時序 | タイミング
  in_receiver: >-
    lvds (rx |input |receiver |macro |signal |interface )?(ac|dc|switching|characteristics?|spec[a-z]*) |
    receiver | sscg | spread spectrum | signal electrical | spi | i2c | serial interface | reset
  in_main_mode: 60 hz | parallel
  in_sequence: sequence | power (on|off|up|down) | reset | 上电
  in_other_mode: power saving | 3d | (40|48|50) hz | drrs | serial (8 bit )?rgb | 8 bit serial | ccir | itu
  in_backlight: back light[a-z]* | leds? | lamps? | c?cfl | inverter | converter | blu | b/l | light bar | 背光 | バックライト
  in_touch: touch[a-z]* | ctp | rtp | tp | pcap | digitizer | 触摸 | 觸摸 | 触控 | 觸控
  in_pins: >-
    pins? | pinout | connectors? | connections? | terminals? | interface (description|signals?|definition) |
    引脚 | 引腳 | 管脚 | 接口 | 脚位 | 腳位
  in_transmitter: transmitter | tx | thc63lvd[a-z0-9]* | ds90c[a-z0-9]* | mapping
  in_edid: e?edid(tm)? | extended display identification
  in_history: >-
    revisions? (history|records?|status|list) | records? of revisions? | history | revised? record |
    change (log|record|list) | 修订 | 修訂 | 变更 | 變更 | 版本记录 | 履历 | 履歷 | 修改记录
  in_contents: (table of )?contents | index | 目录 | 目錄
  in_reliability: reliabi?li?ty | environment(al)? test | 可靠性 | 信赖性 | 信賴性 | 信頼性
  in_other: >-
    pack(ing|age|aging) | carton | pallet | shipping | labels? | precautions? | handling | inspection |
    cosmetic | drawings? | 包装 | 包裝 | 检验 | 檢驗 | 注意事项
  in_packing: pack(ing|age|aging) | 包装 | 包裝
  appendix: appendix | annex | 附录 | 附錄
  worked_example: examples? | for instance | calculat[a-z]* | 举例 | 例
  figure_title: diagrams? | wave forms? | sequence | drawings? | measur[a-z]* (method|system|set up) | 波形 | 框图
  # Words that make an unnumbered line a title
  title_noun: >-
    characteristics? | specifications? | ratings? | conditions? | descriptions? | features | assignments? |
    information | history | revisions? | contents | parameters | (physical|edid|mechanical|technical) data | data structure |
    tests? | 特性 | 规格 | 規格 | 参数 | 额定值 | 定义
  sentence: is | are | be | was | shall | should | must | may | can | will | please | refer | see | has | have | do not | when | if

  # Column headers, matched against the start of the cell
  column_min: min(imum)? | lower limit | 最小值? | 下限
  column_typ: typ(ical|e)? | nom(inal)? | std | 典型值? | 标准值? | 標準值? | 中心值 | 標準
  column_max: max(imum)? | upper limit | 最大值? | 上限
  column_value: >-
    (rated |standard |limit )?values? | ratings? | spec(ifications?)? | contents? | limits? | 数值 | 规格值? | 規格值? | 额定值 | 内容 | 仕様
  column_item: items? | parameters? | 项目 | 項目 | 参数
  column_unit: units? | uint | 单位 | 單位 | 単位
  column_symbol: symbols? | symble | sym | 符号 | 符號 | 記号
  column_condition: (test |measur[a-z]* )?condi(tions?)? | 条件 | 條件 | 测试条件
  column_note: notes? | remarks? | comments? | 备注 | 備註 | 備考 | 注
  column_pin: pins? | no | terminals? | pad | number | cn[0-9] | 序号 | 序號 | 引脚 | 引腳 | 管脚 | 脚位 | 编号 | 脚号
  column_pin_name: >-
    symbols? | symble | (pin |signal |terminal )?names? | signals? | (pin )?(assignment|definition) | define |
    符号 | 符號 | 名称 | 名稱 | 信号 | (引脚|管脚)(名称?|定义) | 定义
  column_pin_description: (pin |signal )?(descriptions?|function[a-z]*) | 功能 | 描述 | 说明 | 說明
  column_revision: rev(ision|ise)? | ver(sion)? | edition | 版本 | 版次
  column_change: descriptions? | contents? | changes? | summary | page | revised | 内容 | 內容
  column_date: date | 日期
