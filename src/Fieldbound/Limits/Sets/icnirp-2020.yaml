version: 1
id: icnirp-2020
name: ICNIRP 2020 whole-body reference levels
citation: ICNIRP guidelines for electromagnetic fields from 100 kHz to 300 GHz, Health Physics 118(5)
dates: published 2020
status: secondary
kind: guideline
notes:
  - Below 30 MHz the E and the H term are added. That rule is unverified, and is the stricter reading.
  - A duty below 1 is averaged over 30 min here; the local levels of icnirp-2020-local, over 6 min, apply as well.
public:
  averaging: 30 min
  body: { local: { borrow: icnirp-2020-local } }
  levels:
    - { from_mhz: 0.1, to_mhz: 30, e_v_m: 300/f^0.7, h_a_m: 2.2/f, sum: e-plus-h, status: unverified }
    - { from_mhz: 30, to_mhz: 400, e_v_m: 27.7, h_a_m: 0.073, s_w_m2: 2 }
    - { from_mhz: 400, to_mhz: 2000, e_v_m: 1.375*sqrt(f), h_a_m: 0.0037*sqrt(f), s_w_m2: f/200 }
    - { from_mhz: 2000, to_mhz: 300000, s_w_m2: 10 }
  stimulation: { from_mhz: 0.1, to_mhz: 10, e_v_m: 83, h_a_m: 21 }
occupational:
  averaging: 30 min
  body: { local: { borrow: icnirp-2020-local } }
  levels:
    - { from_mhz: 0.1, to_mhz: 30, e_v_m: 660/f^0.7, h_a_m: 4.9/f, sum: e-plus-h, status: unverified }
    - { from_mhz: 30, to_mhz: 400, e_v_m: 61, h_a_m: 0.16, s_w_m2: 10 }
    - { from_mhz: 400, to_mhz: 2000, e_v_m: 3*sqrt(f), h_a_m: 0.008*sqrt(f), s_w_m2: f/40 }
    - { from_mhz: 2000, to_mhz: 300000, s_w_m2: 50 }
  stimulation: { from_mhz: 0.1, to_mhz: 10, e_v_m: 170, h_a_m: 80 }
