# An invented site on an office roof, among invented buildings.
version: 1
name: Office roof
location: { latitude: 46.0569, longitude: 14.5058 }
antennas: antennas.csv
buildings:
  - buildings.geojson
  - { id: Office, roof: occupational }
places:
  - { id: Balcony, polygon: [[2, 27.5], [9, 26], [9.4, 27.8], [2.4, 29.3]], height_m: 21 }
  - { id: Playground, polygon: [[14, -44], [26, -46], [29, -28], [17, -26]], limits: italy-attention }
report:
  structure: Pole on a flat roof
  description: Two operators share a 9 m pole on the office's roof. The roof's door is locked.
