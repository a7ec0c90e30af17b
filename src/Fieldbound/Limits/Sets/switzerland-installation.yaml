version: 1
id: switzerland-installation
name: Swiss installation limit for mobile base stations
citation: Ordinance on protection from non-ionising radiation (ONIR), annex 1
dates: with the recommendation as changed on 2024-11-22
status: secondary
caution: the limit is for one mobile installation at a time, at places of sensitive use. The whole site is taken as one installation.
notes:
  - 4 V/m if all bands are near 900 MHz or lower, 6 V/m if all are near 1800 MHz or higher, otherwise 5 V/m. The edges at 380, 1000 and 1700 MHz are Fieldbound's reading of those words.
  - "Building loss under this rule: reinforced concrete 15 dB, metal 20 dB, brick 5 dB, wood or tiles 1 dB, windows 0 dB."
max_attenuation_db: 30
public:
  averaging: not stated
  body: none
  levels:
    - { from_mhz: 380, to_mhz: 1000, e_v_m: 4 }
    - { from_mhz: 1000, to_mhz: 1700, e_v_m: 5 }
    - { from_mhz: 1700, to_mhz: 300000, e_v_m: 6 }
  mixed_e_v_m: 5
  least_power_reduction: 0.1
  dishes: { borrow: switzerland }
occupational: { borrow: icnirp-1998 }
