version: 1
id: czechia-2015
name: Czech government decree 291/2015
citation: Nařízení vlády 291/2015 Sb.
dates: in force from 2015-11-18
status: law
caution: an uncertainty beyond 1 dB lowers the limit by the excess. The verdict allows for that; the percentages, zones and barriers do not.
allowed_uncertainty_db: 1
notes:
  - The decree holds the public's sum against the workers' levels to 0.2, which is the same as these levels.
  - The levels are for spatial maxima.
  - Below 10 MHz the decree adds E and B in each sum. The stimulation level here is that sum for a plane wave.
public:
  averaging: 6 min
  body: none
  levels:
    - { from_mhz: 0.1, to_mhz: 10, e_v_m: 610*sqrt(0.2)/f, b_ut: 2*sqrt(0.2)/f, sum: e-plus-h }
    - { from_mhz: 10, to_mhz: 400, s_w_m2: 2 }
    - { from_mhz: 400, to_mhz: 2000, s_w_m2: f/200 }
    - { from_mhz: 2000, to_mhz: 300000, s_w_m2: 10 }
  # E/(170 V/m) + B/(100 µT) with B = E/c reaches 1 at 169 V/m; the public's sum is held to 0.2.
  stimulation: { from_mhz: 0.1, to_mhz: 10, e_v_m: 169*0.2 }
  pulse: { from_mhz: 300, to_mhz: 6000, factor: 1000 }
occupational:
  averaging: 6 min
  body: none
  levels:
    - { from_mhz: 0.1, to_mhz: 10, e_v_m: 610/f, b_ut: 2/f, sum: e-plus-h }
    - { from_mhz: 10, to_mhz: 400, s_w_m2: 10 }
    - { from_mhz: 400, to_mhz: 2000, s_w_m2: f/40 }
    - { from_mhz: 2000, to_mhz: 300000, s_w_m2: 50 }
  stimulation: { from_mhz: 0.1, to_mhz: 10, e_v_m: 169 }
  pulse: { from_mhz: 300, to_mhz: 6000, factor: 1000 }
