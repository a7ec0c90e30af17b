# An invented mast in an invented valley. On flat ground its beams pass over the houses; the hill lifts one of them into a beam.
version: 1
name: Hillside
terrain: hill.asc
antennas:
  - { id: North, azimuth_deg: 0, height_m: 22, electrical_tilt_deg: 2, frequency_mhz: 791-821, power_w: 160, carriers: 2, gain_dbi: 17, length_m: 2.6, h_beamwidth_deg: 65, v_beamwidth_deg: 7.5 }
  - { id: North, azimuth_deg: 0, height_m: 22, electrical_tilt_deg: 2, frequency_mhz: 1805-1880, power_w: 160, carriers: 2, gain_dbi: 18, length_m: 2.6, h_beamwidth_deg: 62, v_beamwidth_deg: 6 }
  - { id: South, azimuth_deg: 180, height_m: 22, electrical_tilt_deg: 2, frequency_mhz: 791-821, power_w: 160, carriers: 2, gain_dbi: 17, length_m: 2.6, h_beamwidth_deg: 65, v_beamwidth_deg: 7.5 }
buildings:
  - { id: Upper house, polygon: [[-4, 34], [8, 34], [8, 43], [-4, 43]], height_m: 9 }
  - { id: Barn, polygon: [[-42, 48], [-26, 50], [-27, 59], [-43, 57]], height_m: 6 }
  - { id: Lower house, polygon: [[-8, -44], [4, -44], [4, -35], [-8, -35]], height_m: 9 }
places:
  - { id: Garden, polygon: [[14, 44], [32, 44], [32, 62], [14, 62]] }
