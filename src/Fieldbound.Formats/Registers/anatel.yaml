# Brazil's register of licensed stations, as Anatel publishes it: a row for each carrier of each sector.
# docs/fleet.md gives the reason for each value that stands in for a blank.
version: 1
decimal_mark: "."
columns:
  site_id: NumEstacao
  operator: NomeEntidade
  latitude: Latitude
  longitude: Longitude
  frequency_mhz: FreqTxMHz
  height_m: { column: AlturaAntena, unknown: [0, date], if_blank: 2 }
  power_w: { column: PotenciaTransmissorWatts, unknown: [0], if_blank: 200 }
  gain_dbi: { column: GanhoAntena, unknown: [0, date], if_blank: 25 }
  front_to_back_db: { column: FrenteCostaAntena, unknown: [0, date], if_blank: 10 }
  azimuth_deg: { column: Azimute, unknown: [date], if_blank: any }
  h_beamwidth_deg: { column: AnguloMeiaPotenciaAntena, unknown: [0, date], if_blank: any }
  mechanical_tilt_deg: { column: AnguloElevacao, positive: either, unknown: [date], if_blank: any }
indoor: { column: ClassInfraFisica, values: [Indoor] }
