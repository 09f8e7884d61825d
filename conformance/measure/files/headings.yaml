# What measurement files call things. Case, spaces and punctuation do not count: "S/N" is "sn".

# Columns that say what a row is about. A `maybe_` word counts only where no plain one does.
keys:
  serial:
    [serial, serial no, serial nr, serial num, serial number, serial id, s/n, s/n no, ser no, panel id, panel sn,
     panel no, panel serial, panel serial no, panel serial number, unit id, unit no, unit sn, unit serial,
     sample id, sample no, sample number, module id, module sn, lcm id, lcm sn, dut id, dut sn, barcode,
     seriennummer, seriennr, numéro de série, n° de série, número de serie, серийный номер,
     序列号, 序列號, 产品序列号, 序列编号, 条码, 條碼, 流水号, 流水號, 样品编号, 樣品編號, 产品编号, 面板编号,
     シリアル, シリアル番号, シリアルNo, 製造番号, 시리얼, 시리얼 번호, 일련번호]
  maybe_serial: [id, unit, panel, sample, dut, module, specimen, device, 样品, 樣品, 编号, 編號]
  number: [no., nr, num, number, index, idx, 序号, 序號, 番号, 번호]
  model:
    [model, model no, model name, model number, panel model, panel type, modell, modèle, modelo, модель,
     型号, 型號, 产品型号, 机种, 機種, 型番, 型式, 모델, 모델명]
  maybe_model: [part, part no, part number, p/n, product]
  point:
    [point, points, point no, point number, point id, point index, pt, pt no, pos, pos no, position, location, spot,
     test point, measuring point, measurement point, measure point, meas point, punkt, messpunkt, punto, точка,
     测点, 測點, 测试点, 測試點, 测量点, 量測點, 点位, 點位, 点, 點, 位置, 测点编号, 测点号, 測定点, ポイント, 측정점, 위치]
  colour:
    [colour, color, pattern, test pattern, patch, screen colour, screen color, farbe, couleur,
     颜色, 顏色, 画面, 畫面, 色, 색상]
  maybe_colour: [name, state, screen, image, measure, item, mode]
  level: [gray, grey, gray level, grey level, gray scale, grey scale, 灰阶, 灰階]
  drive_red: [r]
  drive_green: [g]
  drive_blue: [b]
  units: [units, uom, luminance unit, luminance units, lv unit, einheit, 单位, 單位, 単位, 단위]
  # Luminance, in a table that has points and no other readings.
  value: [value, reading, measurement, measured, measured value, result, messwert, 测量值, 测试值, 数值, 測定値]

# A reading's heading is any of these, in any order: a quantity, a colour, a point, a unit, fillers.
quantities:
  luminance:
    [luminance, lum, lumi, l, lv, brightness, leuchtdichte, helligkeit, luminancia, яркость, 亮度, 辉度, 輝度, 휘도]
  # Letters whose meaning depends on their neighbours: see columns.py.
  letter_x: [x]
  letter_y: [y]
  letter_z: [z]
  x: [sx, cx, small x]
  y: [sy, cy, small y]
  position_x: [pos x, x pos, position x, x position, point x, x坐标位置, 位置x]
  position_y: [pos y, y pos, position y, y position, point y, y坐标位置, 位置y]
  contrast: [contrast, contrast ratio, cr, kontrast, contraste, 对比度, 對比度, 对比, コントラスト, 명암비]
  crosstalk: [crosstalk, xtalk, ct, 串扰, 串擾, クロストーク]
  crosstalk_a: [ya, crosstalk a, crosstalk ya]
  crosstalk_b: [yb, crosstalk b, crosstalk yb]
  response:
    [response, response time, total response, total response time, trt, tr+tf, ton+toff, rise+fall,
     rising+falling, reaktionszeit, 响应时间, 響應時間, 反應時間, 応答時間, 응답시간]
  rise: [rise, rising, rise time, rising time, response rise, ton, t rise, 上升时间, 上升時間]
  fall: [fall, falling, fall time, falling time, response fall, toff, tf, t fall, 下降时间, 下降時間]
  # Rise time beside a fall time or with a unit of time, else the top right point.
  tr: [tr]
  drive_current:
    [current, drive current, led current, lamp current, backlight current, bl current, ccfl current, iled, iccfl,
     ibl, if, il, strom, 电流, 電流, 背光电流, 背光電流, 驱动电流, 전류]

colours:
  white: [white, w, weiß, weiss, blanc, 白, 白色, 白场, 白場, 白画面, 全白]
  black: [black, k, bk, blk, dark, schwarz, noir, 黑, 黑色, 黑场, 黑場, 黑画面, 全黑, 黒, 暗态]
  red: [red, r, rot, rouge, 红, 紅, 红色, 紅色, 赤]
  green: [green, g, grün, vert, 绿, 綠, 绿色, 綠色, 緑]
  blue: [blue, b, blau, bleu, 蓝, 藍, 蓝色, 藍色, 青]

# Whole headings that the parts above would misread.
black_luminance: [lb, lvb]

# Headings that look as if made of those parts, and are something else.
unrelated: [cct, cctk, ct (K), tc (K), l star, ly, lx, cc, lcr, lct]

point_prefixes: [p, pt, point, pos, position, spot, tp, mp, no., punkt, 点, 點, 测点, 測點, 点位, 第]

# The nine places of a 3 × 3 grid, row by row.
places:
  - [top left, upper left, left top, tl, ul, 左上]
  - [top, top centre, top center, top middle, upper centre, upper center, upper middle, tc, 上, 中上, 上中]
  - [top right, upper right, right top, ur, 右上]
  - [left, middle left, centre left, center left, mid left, ml, 左, 左中]
  - [centre, center, middle, mid, ctr, c, centre point, center point, mitte, 中心, 中央, 中, 中心点, 中心點]
  - [right, middle right, centre right, center right, mid right, mr, 右, 右中]
  - [bottom left, lower left, left bottom, bl, ll, 左下]
  - [bottom, bottom centre, bottom center, bottom middle, lower centre, lower center, lower middle, bc, 下, 中下, 下中]
  - [bottom right, lower right, right bottom, br, lr, 右下]

fillers:
  [measured, meas, value, reading, cie, cie1931, chromaticity, chroma, colour, color, coordinate, coord, screen,
   full, surface, level, state, at, of, in, 色坐标, 色座標, 色度, 坐标, 座標, 值]

# A row or column with such a label is worked out from the readings, or is a remark on them.
summaries:
  [average, averages, avg, ave, mean, median, min, minimum, max, maximum, range, total, totals, subtotal, grand total,
   sum, count, std, stdev, std dev, stddev, standard deviation, sd, sigma, cpk, ppk, uniformity, unif, yield,
   spec, specification, limit, limits, lower limit, upper limit, lsl, usl, target, typ, typical, nominal, result,
   judgement, judgment, summary, temperature, temp, humidity, date, time, operator, instrument, meter, note, notes,
   remark, remarks, mittelwert, durchschnitt, summe, gesamt, moyenne, promedio, среднее, итого,
   平均, 平均值, 平均値, 均值, 最大, 最大值, 最大値, 最小, 最小值, 最小値, 合计, 合計, 总计, 總計, 标准差, 均匀性, 均勻性,
   均匀度, 规格, 規格, 判定, 备注, 備註, 평균, 합계]

# A colour chart has patches called red and white, which are not the panel's red and white.
chart_patches: [dark skin, light skin, foliage, blue flower, bluish green, purplish blue, moderate red]

# How meters' own model names begin: "Model: CA-210" above a table does not name a panel.
meters:
  [ca-1, ca-2, ca-3, ca-4, ca-5, ca-p, ca-vp, cs-1, cs-2, cs-3, ls-1, bm-5, bm-7, bm-9, sr-3, sr-5, sr-u, pr-5, pr-6,
   pr-7, pr-8, k-10, cr-1, cr-2, cr-3, i1, specbos, spyder, konica, minolta, topcon, photo research, klein, admesy,
   x-rite, jeti]
