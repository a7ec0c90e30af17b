# Canada's Site Data Extract of spectrum licences, as ISED publishes it: a row for each channel of each cell, under each licence.
# docs/fleet.md gives the reason for each value that stands in for a blank.
version: 1
decimal_mark: "."
columns:
  site_id: record_id
  operator: licensee_name*
  latitude: latitude
  longitude: longitude
  frequency_mhz: tx_frequency
  power_dbm: { column: tx_power, if_blank: 53 }
  loss_db: tx_line_loss
  height_m: { column: tx_ant_height, unknown: [0, 1], if_blank: 1 }
  gain_dbi: { column: tx_ant_gain, unknown: [0], if_blank: 20 }
  azimuth_deg: { column: tx_ant_azimuth, if_blank: any }
  h_beamwidth_deg: { column: tx_ant_horiz_beamwidth, unknown: [0, 1], if_blank: any }
  v_beamwidth_deg: { column: tx_ant_vert_beamwidth, unknown: [0, 1], if_blank: any }
  electrical_tilt_deg: { column: tx_ant_elevation_angle, positive: either, unknown: [0], if_blank: 0..10 }
indoor: { column: site_type, values: [I, U] }
