# An invented roof that gets adaptive antennas in place of its 2100 MHz band. The measured values are invented too.
version: 1
name: Gewerbehaus Mühlegasse
limits: switzerland
antennas: antennas.csv
measurements: measured.csv
confirm: [power-reduction-allowed]
buildings:
  - { id: Host, polygon: [[-12, -8], [12, -8], [12, 8], [-12, 8]], height_m: 18, levels: 6, roof_material: concrete }
  - { id: Flats east, polygon: [[58, -44], [80, -44], [80, -26], [58, -26]], height_m: 12, levels: 4, roof: closed }
  - { id: Flats north, polygon: [[-10, 62], [14, 62], [14, 76], [-10, 76]], height_m: 9, levels: 3, roof: closed }
  - { id: School, polygon: [[-84, -52], [-56, -52], [-56, -34], [-84, -34]], height_m: 10, levels: 3, roof: closed }
  - { id: Store, polygon: [[30, 14], [48, 14], [48, 30], [30, 30]], height_m: 7, roof: closed, limits: switzerland }
places:
  - { id: Playground, polygon: [[-52, -30], [-36, -30], [-36, -16], [-52, -16]] }
