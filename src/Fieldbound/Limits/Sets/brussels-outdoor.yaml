version: 1
id: brussels-outdoor
name: Brussels limit, outdoors
citation: Ordinance of 1 March 2007, article 3, as amended on 2 March 2023
dates: amended 2023-03-02
status: secondary
notes:
  - The level at 900 MHz is confirmed. Its course over frequency is that of the wording of 2014.
public:
  averaging: none
  body: none
  least_power_reduction: 1
  levels:
    - { from_mhz: 0.1, to_mhz: 400, s_w_m2: 0.5635*400/900, status: unverified }
    - { from_mhz: 400, to_mhz: 2000, s_w_m2: 0.5635*f/900 }
    - { from_mhz: 2000, to_mhz: 300000, s_w_m2: 0.5635*2000/900, status: unverified }
occupational: { borrow: eu-2013-35 }
