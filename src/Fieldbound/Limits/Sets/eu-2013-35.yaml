version: 1
id: eu-2013-35
name: EU action levels for workers
citation: Directive 2013/35/EU
dates: adopted 2013
status: law
public: { borrow: eu-1999-519 }
occupational:
  averaging: 6 min
  body: none
  levels:
    - { from_mhz: 0.1, to_mhz: 1, e_v_m: 610, b_ut: 2/f }
    - { from_mhz: 1, to_mhz: 10, e_v_m: 610/f, b_ut: 2/f }
    - { from_mhz: 10, to_mhz: 400, e_v_m: 61, b_ut: 0.2 }
    - { from_mhz: 400, to_mhz: 2000, e_v_m: 3*sqrt(f), b_ut: 0.01*sqrt(f) }
    - { from_mhz: 2000, to_mhz: 6000, e_v_m: 140, b_ut: 0.45 }
    - { from_mhz: 6000, to_mhz: 300000, e_v_m: 140, b_ut: 0.45, s_w_m2: 50 }
  stimulation: { from_mhz: 0.1, to_mhz: 10, e_v_m: 170 }
  pulse: { from_mhz: 6000, factor: 1000 }
