version: 1
id: campus
name: Campus rule            # optional, as are citation, dates, notes and caution
status: unverified           # the default; or secondary, law
public:
  averaging: 6 min
  levels:
    - { from_mhz: 10, to_mhz: 400, e_v_m: 14 }
    - { from_mhz: 400, to_mhz: 300000, s_w_m2: f/800 }
occupational: { borrow: eu-2013-35 }
