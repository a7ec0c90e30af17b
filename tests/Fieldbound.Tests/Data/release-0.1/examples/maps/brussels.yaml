# The Brussels antenna register. It states no units: the values of Power suggest dBm.
# Its tilt is negative down.
version: 1
columns:
  site_id: SiteCode
  id: AntennaLabel
  operator: Operator
  latitude: Latitude
  longitude: Longitude
  height_m: CenterHeight
  power_dbm: Power
  frequency_mhz: Frequency
  gain_dbi: Gain
  azimuth_deg: Azimuth
  mechanical_tilt_deg: { column: Mechanical_Tilt, positive: up }
  electrical_tilt_deg: { column: Electrical_Tilt, positive: up }
  h_beamwidth_deg: Horizontal_Beamwidth
  v_beamwidth_deg: Vertical_Beamwidth

# To assess one site of the register:
# where: { SiteCode: SITE(02OMM) }
