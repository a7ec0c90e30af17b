version: 1
antennas: small-roof-450-slant.csv
buildings:
  - { id: B, polygon: [[-0.75, -1], [0.75, -1], [0.75, 2.5], [-0.75, 2.5]], height_m: 20, roof_material: metal }
