# An invented L-shaped roof that two operators share, with low antennas near its edges.
version: 1
name: Warehouse roof
location: { latitude: 49.1951, longitude: 16.6068 }
antennas: antennas.csv
buildings:
  - id: Warehouse
    polygon: [[0, 0], [44, 0], [44, 14], [18, 14], [18, 28], [0, 28]]
    height_m: 14
    roof_material: concrete
    wall_loss_db: 10
    entries:
      - { id: Roof door, x_m: 19, y_m: 6 }
      - { id: Ladder, x_m: 0.3, y_m: 9 }
  - { id: Stair house, polygon: [[14, 4], [18.5, 4], [18.5, 8], [14, 8]], height_m: 17, roof: closed }
work_areas:
  - { id: Chiller, on_roof_of: Warehouse, polygon: [[38, 3], [42, 3], [42, 7], [38, 7]] }
report:
  structure: Poles on a flat roof
  contact: The site's operator, on the number at the gate
