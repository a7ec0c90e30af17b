version: 1
id: safety-code-6
name: Health Canada Safety Code 6
citation: Health Canada, Safety Code 6
dates: 2015 edition
status: secondary
kind: guideline
notes:
  - Only the levels of S, from 10 MHz, are held.
public:
  averaging: 6 min up to 15 GHz
  body: { from_m: 0.2, to_m: 1.8, below_mhz: 3000 }
  levels:
    - { from_mhz: 10, to_mhz: 20, s_w_m2: 2 }
    - { from_mhz: 20, to_mhz: 48, s_w_m2: 8.944/sqrt(f) }
    - { from_mhz: 48, to_mhz: 300, s_w_m2: 1.291 }
    - { from_mhz: 300, to_mhz: 6000, s_w_m2: 0.02619*f^0.6834 }
    - { from_mhz: 6000, to_mhz: 150000, s_w_m2: 10 }
    - { from_mhz: 150000, to_mhz: 300000, s_w_m2: 6.67e-5*f }
  pulse: { from_mhz: 10, factor: 1000 }
occupational:
  averaging: 6 min up to 15 GHz
  body: { from_m: 0.2, to_m: 1.8, below_mhz: 3000 }
  levels:
    - { from_mhz: 10, to_mhz: 20, s_w_m2: 10 }
    - { from_mhz: 20, to_mhz: 48, s_w_m2: 44.72/sqrt(f) }
    - { from_mhz: 48, to_mhz: 100, s_w_m2: 6.455 }
    - { from_mhz: 100, to_mhz: 6000, s_w_m2: 0.6455*sqrt(f) }
    - { from_mhz: 6000, to_mhz: 150000, s_w_m2: 50 }
    - { from_mhz: 150000, to_mhz: 300000, s_w_m2: 3.33e-4*f }
  pulse: { from_mhz: 10, factor: 1000 }
