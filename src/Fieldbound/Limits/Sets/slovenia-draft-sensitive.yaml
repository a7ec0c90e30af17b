version: 1
id: slovenia-draft-sensitive
name: Slovenian draft, sensitive areas
citation: Draft Slovenian regulation on electromagnetic fields, as given by B. Batagelj and I. Humar
dates: a draft, as the paper describes it; check the regulation in force
status: secondary
notes:
  - The paper has 29.8 V/m at 1.17 MHz, multiplying by √f. This set divides, as ICNIRP does, which gives the stricter 25.4 V/m.
public:
  averaging: not stated
  body: none
  levels:
    - { from_mhz: 0.1, to_mhz: 1, e_v_m: 27.5 }
    - { from_mhz: 1, to_mhz: 10, e_v_m: 27.5/sqrt(f) }
    - { from_mhz: 10, to_mhz: 400, e_v_m: 8.85 }
    - { from_mhz: 400, to_mhz: 2000, e_v_m: 1.375*sqrt(f/10) }
    - { from_mhz: 2000, to_mhz: 300000, e_v_m: 19.3 }
  pulse: { from_mhz: 10, factor: 1000 }
occupational: { borrow: eu-2013-35 }
