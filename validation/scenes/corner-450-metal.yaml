version: 1
antennas: corner-450-metal.csv
ground: { material: concrete }
buildings:
  - { id: B, polygon: [[-500, -100], [500, -100], [500, -4], [-500, -4]], height_m: 300, wall_material: metal }
