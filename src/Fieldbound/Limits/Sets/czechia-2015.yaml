version: 1
id: czechia-2015
name: Czech government decree 291/2015
citation: Nařízení vlády 291/2015 Sb.
dates: issued 2015
status: law
caution: an uncertainty beyond 1 dB lowers the limit by the excess. No such reduction is applied here.
notes:
  - The decree holds the public's sum against the workers' levels to 0.2, which is the same as these levels.
  - The levels are for spatial maxima.
public:
  averaging: 6 min
  levels:
    - { from_mhz: 10, to_mhz: 400, s_w_m2: 2 }
    - { from_mhz: 400, to_mhz: 2000, s_w_m2: f/200 }
    - { from_mhz: 2000, to_mhz: 300000, s_w_m2: 10 }
occupational:
  averaging: 6 min
  levels:
    - { from_mhz: 10, to_mhz: 400, s_w_m2: 10 }
    - { from_mhz: 400, to_mhz: 2000, s_w_m2: f/40 }
    - { from_mhz: 2000, to_mhz: 300000, s_w_m2: 50 }
