version: 1
id: italy-attention
name: Italian attention value
citation: Decree of the President of the Council of Ministers of 8 July 2003, as amended by law 214/2023, article 10
dates: 15 V/m since April 2024; 6 V/m before
status: secondary
notes:
  - For places where people stay for over 4 h.
public:
  averaging: 24 h
  body: none
  levels:
    - { from_mhz: 0.1, to_mhz: 3, e_v_m: 15, h_a_m: 0.039 }
    - { from_mhz: 3, to_mhz: 300000, e_v_m: 15, h_a_m: 0.039, s_w_m2: 0.59 }
occupational: { borrow: eu-2013-35 }
