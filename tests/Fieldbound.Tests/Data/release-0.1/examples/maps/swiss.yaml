# The antenna table of a Swiss site data sheet. Its tilt is negative down.
version: 1
columns:
  id: Sector Name
  operator: Operator
  x_m: X
  y_m: Y
  height_m: Hight
  azimuth_deg: Azimuth
  frequency_mhz: Frequency
  erp_w: ERP(W)
  mechanical_tilt_deg: { column: MecaTilit, positive: up }
  electrical_tilt_deg: { column: ElecTilt, positive: up }

  # To use the makers' patterns, put their files beside this map and list each model here.
  pattern:
    column: Antenna
    values:
      K80010664: kathrein_80010664_0821_m45_02t.msi
      K80010664_800: kathrein_80010664_0821_m45_02t.msi
