version: 1
id: china-2014
name: Chinese public exposure limits
citation: GB 8702-2014
dates: issued 2014
status: secondary
public:
  averaging: 6 min
  body: none
  levels:
    - { from_mhz: 0.1, to_mhz: 3, s_w_m2: 4 }
    - { from_mhz: 3, to_mhz: 30, s_w_m2: 12/f }
    - { from_mhz: 30, to_mhz: 3000, s_w_m2: 0.4 }
    - { from_mhz: 3000, to_mhz: 15000, s_w_m2: f/7500 }
    - { from_mhz: 15000, to_mhz: 300000, s_w_m2: 2 }
  pulse: { from_mhz: 10, factor: 1000 }
occupational: { borrow: icnirp-1998 }
