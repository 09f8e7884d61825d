# Each maker's name, and how its sheets spell it (as a term).
vendors:
  AU Optronics: au optronics | auo | 友达 | 友達
  Innolux: innolux | 群创 | 群創
  Chi Mei: chi mei | cmo | 奇美
  LG Display: lg display | lg philips
  Hydis: hydis
  BOE: boe | 京东方
  Samsung: samsung
  Sharp: sharp corporation | sharp (display|electronics|microelectronics|devices) | ^sharp$
  Tianma: tianma | 天马
  NEC: nec | nlt technologies
  Kyocera: kyocera | optrex
  CPT: chunghwa | cpt | 中華映管
  IVO: infovision | ivo | 龙腾
  HannStar: hann star | 瀚宇
  CSOT: csot | china star | 华星
  Panasonic: panasonic
  Toshiba: toshiba
  Japan Display: japan display | jdi
  Hitachi: hitachi | koe
  Mitsubishi: mitsubishi
