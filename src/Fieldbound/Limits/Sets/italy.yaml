version: 1
id: italy
name: Italian exposure limits
citation: Decree of the President of the Council of Ministers of 8 July 2003
dates: issued 2003
status: law
notes:
  - Where people stay for over 4 h, the lower level of italy-attention applies.
public:
  averaging: 6 min
  body: none
  levels:
    - { from_mhz: 0.1, to_mhz: 3, e_v_m: 60, h_a_m: 0.2 }
    - { from_mhz: 3, to_mhz: 3000, e_v_m: 20, h_a_m: 0.05, s_w_m2: 1 }
    - { from_mhz: 3000, to_mhz: 300000, e_v_m: 40, h_a_m: 0.1, s_w_m2: 4 }
  pulse: { from_mhz: 10, factor: 1000 }
occupational: { borrow: eu-2013-35 }
