version: 1
id: slovenia-draft-protected
name: Slovenian draft, protected areas
citation: Draft Slovenian regulation on electromagnetic fields, as given by B. Batagelj and I. Humar
dates: a draft, as the paper describes it; check the regulation in force
status: secondary
notes:
  - The draft's third class, uninhabited areas, has no figures in the paper.
public:
  averaging: not stated
  body: none
  levels:
    - { from_mhz: 0.1, to_mhz: 1, e_v_m: 87 }
    - { from_mhz: 1, to_mhz: 10, e_v_m: 87/sqrt(f) }
    - { from_mhz: 10, to_mhz: 400, e_v_m: 28 }
    - { from_mhz: 400, to_mhz: 2000, e_v_m: 1.375*sqrt(f) }
    - { from_mhz: 2000, to_mhz: 300000, e_v_m: 61 }
  pulse: { from_mhz: 10, factor: 1000 }
occupational: { borrow: eu-2013-35 }
