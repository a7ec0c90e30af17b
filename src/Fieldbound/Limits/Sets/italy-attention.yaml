version: 1
id: italy-attention
name: Italian attention value
citation: Decree of the President of the Council of Ministers of 8 July 2003, as amended
dates: 15 V/m since April 2024; 6 V/m before
status: secondary
notes:
  - For places where people stay for over 4 h.
public:
  averaging: 24 h
  levels:
    - { from_mhz: 0.1, to_mhz: 300000, e_v_m: 15 }
occupational: { borrow: eu-2013-35 }
