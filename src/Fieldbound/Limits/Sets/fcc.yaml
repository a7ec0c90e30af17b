version: 1
id: fcc
name: US FCC maximum permissible exposure
citation: 47 CFR 1.1310
dates: no date recorded
status: law
notes:
  - S is in W/m², ten times the rule's mW/cm².
  - Where the limit is exceeded, every operator with more than 5% of its own limit shares the responsibility.
public:
  averaging: 30 min
  # From 6 GHz there is no limit of SAR behind the levels.
  body: { below_mhz: 6000 }
  levels:
    - { from_mhz: 0.3, to_mhz: 1.34, e_v_m: 614, h_a_m: 1.63, s_w_m2: 1000 }
    - { from_mhz: 1.34, to_mhz: 30, e_v_m: 824/f, h_a_m: 2.19/f, s_w_m2: 1800/f^2 }
    - { from_mhz: 30, to_mhz: 300, e_v_m: 27.5, h_a_m: 0.073, s_w_m2: 2 }
    - { from_mhz: 300, to_mhz: 1500, s_w_m2: f/150 }
    - { from_mhz: 1500, to_mhz: 100000, s_w_m2: 10 }
occupational:
  averaging: 6 min
  body: { below_mhz: 6000 }
  levels:
    - { from_mhz: 0.3, to_mhz: 3, e_v_m: 614, h_a_m: 1.63, s_w_m2: 1000 }
    - { from_mhz: 3, to_mhz: 30, e_v_m: 1842/f, h_a_m: 4.89/f, s_w_m2: 9000/f^2 }
    - { from_mhz: 30, to_mhz: 300, e_v_m: 61.4, h_a_m: 0.163, s_w_m2: 10 }
    - { from_mhz: 300, to_mhz: 1500, s_w_m2: f/30 }
    - { from_mhz: 1500, to_mhz: 100000, s_w_m2: 50 }
