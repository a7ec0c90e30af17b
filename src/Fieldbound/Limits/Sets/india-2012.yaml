version: 1
id: india-2012
name: Indian limits for base stations
citation: Department of Telecommunications, norms for mobile base stations
dates: from 2012
status: secondary
notes:
  - The press reports 5 W/m² for 5G since 2025. This set keeps the stricter 1 W/m².
public:
  averaging: not stated
  body: none
  levels:
    - { from_mhz: 400, to_mhz: 2000, s_w_m2: f/2000 }
    - { from_mhz: 2000, to_mhz: 300000, s_w_m2: 1 }
occupational: { borrow: icnirp-1998 }
