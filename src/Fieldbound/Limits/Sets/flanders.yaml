version: 1
id: flanders
name: Flemish limit for all antennas together
citation: VLAREM II, article 2.14.2.1
dates: as worded in 2012
status: secondary
caution: the rule was revised in 2022, and that text was not seen. Any limit for a single operator or antenna is not assessed.
public:
  averaging: 6 min
  body: none
  levels:
    - { from_mhz: 10, to_mhz: 400, e_v_m: 13.7 }
    - { from_mhz: 400, to_mhz: 2000, e_v_m: 0.686*sqrt(f) }
    - { from_mhz: 2000, to_mhz: 10000, e_v_m: 30.7 }
occupational: { borrow: eu-2013-35 }
