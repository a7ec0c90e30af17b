version: 1
id: icnirp-1998
name: ICNIRP 1998 reference levels
citation: ICNIRP guidelines for time-varying fields up to 300 GHz, Health Physics 74(4), 494-522, tables 6 and 7
dates: published 1998
status: law
kind: guideline
notes:
  - "Basic restrictions, public and occupational: whole-body SAR 0.08 and 0.4 W/kg up to 10 GHz; 10 and 50 W/m² above."
public:
  averaging: 6 min up to 10 GHz, then 68/f^1.05 min with f in GHz
  # From 10 GHz the basic restriction is a power density over any 20 cm².
  body: { below_mhz: 10000 }
  levels:
    - { from_mhz: 0.1, to_mhz: 0.15, e_v_m: 87, h_a_m: 5, heating_e_v_m: 87/sqrt(f), heating_h_a_m: 0.73/f }
    - { from_mhz: 0.15, to_mhz: 1, e_v_m: 87, h_a_m: 0.73/f, heating_e_v_m: 87/sqrt(f) }
    - { from_mhz: 1, to_mhz: 10, e_v_m: 87/sqrt(f), h_a_m: 0.73/f }
    - { from_mhz: 10, to_mhz: 400, e_v_m: 28, h_a_m: 0.073, s_w_m2: 2 }
    - { from_mhz: 400, to_mhz: 2000, e_v_m: 1.375*sqrt(f), h_a_m: 0.0037*sqrt(f), s_w_m2: f/200 }
    - { from_mhz: 2000, to_mhz: 300000, e_v_m: 61, h_a_m: 0.16, s_w_m2: 10 }
  stimulation: { from_mhz: 0.1, to_mhz: 10, e_v_m: 87, h_a_m: 5 }
  pulse: { from_mhz: 10, factor: 1000 }
occupational:
  averaging: 6 min up to 10 GHz, then 68/f^1.05 min with f in GHz
  body: { below_mhz: 10000 }
  levels:
    - { from_mhz: 0.1, to_mhz: 1, e_v_m: 610, h_a_m: 1.6/f, heating_e_v_m: 610/f }
    - { from_mhz: 1, to_mhz: 10, e_v_m: 610/f, h_a_m: 1.6/f }
    - { from_mhz: 10, to_mhz: 400, e_v_m: 61, h_a_m: 0.16, s_w_m2: 10 }
    - { from_mhz: 400, to_mhz: 2000, e_v_m: 3*sqrt(f), h_a_m: 0.008*sqrt(f), s_w_m2: f/40 }
    - { from_mhz: 2000, to_mhz: 300000, e_v_m: 137, h_a_m: 0.36, s_w_m2: 50 }
  stimulation: { from_mhz: 0.1, to_mhz: 10, e_v_m: 610, h_a_m: 24.4 }
  pulse: { from_mhz: 10, factor: 1000 }
