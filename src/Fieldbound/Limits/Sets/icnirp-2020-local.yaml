version: 1
id: icnirp-2020-local
name: ICNIRP 2020 local reference levels
citation: ICNIRP guidelines for electromagnetic fields from 100 kHz to 300 GHz, Health Physics 118(5)
dates: published 2020
status: secondary
kind: guideline
caution: these levels are for a part of the body. The lower whole-body levels of icnirp-2020 must be kept as well.
public:
  averaging: 6 min
  body: none
  levels:
    - { from_mhz: 0.1, to_mhz: 30, e_v_m: 671/f^0.7, h_a_m: 4.9/f }
    - { from_mhz: 30, to_mhz: 400, e_v_m: 62, h_a_m: 0.163, s_w_m2: 10 }
    - { from_mhz: 400, to_mhz: 2000, e_v_m: 4.72*f^0.43, h_a_m: 0.0123*f^0.43, s_w_m2: 0.058*f^0.86 }
    - { from_mhz: 2000, to_mhz: 6000, s_w_m2: 40 }
    - { from_mhz: 6000, to_mhz: 300000, s_w_m2: 55/f_ghz^0.177 }
  stimulation: { from_mhz: 0.1, to_mhz: 10, e_v_m: 83, h_a_m: 21 }
occupational:
  averaging: 6 min
  body: none
  levels:
    - { from_mhz: 0.1, to_mhz: 30, e_v_m: 1504/f^0.7, h_a_m: 10.8/f }
    - { from_mhz: 30, to_mhz: 400, e_v_m: 139, h_a_m: 0.36, s_w_m2: 50 }
    - { from_mhz: 400, to_mhz: 2000, e_v_m: 10.58*f^0.43, h_a_m: 0.0274*f^0.43, s_w_m2: 0.29*f^0.86 }
    - { from_mhz: 2000, to_mhz: 6000, s_w_m2: 200 }
    - { from_mhz: 6000, to_mhz: 300000, s_w_m2: 275/f_ghz^0.177 }
  stimulation: { from_mhz: 0.1, to_mhz: 10, e_v_m: 170, h_a_m: 80 }
