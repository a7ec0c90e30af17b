version: 1
id: slovenia-1996-zone-1
name: Slovenian regulation of 1996, zone I
citation: Uredba o elektromagnetnem sevanju v naravnem in življenjskem okolju, Uradni list RS 70/1996
dates: published 1996-12-06
status: secondary
caution: the regulation's own table was not seen. These levels are a tenth of ICNIRP's in power, as zone I is described.
notes:
  - For homes, schools and hospitals.
public:
  averaging: 6 min
  body: none
  levels:
    - { from_mhz: 10, to_mhz: 400, s_w_m2: 0.2 }
    - { from_mhz: 400, to_mhz: 2000, s_w_m2: f/2000 }
    - { from_mhz: 2000, to_mhz: 150000, s_w_m2: 1 }
  pulse: { from_mhz: 10, factor: 1000 }
occupational: { borrow: eu-2013-35 }
