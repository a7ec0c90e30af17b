version: 1
name: My site

# Where x = 0, y = 0 lies. Optional.
# location: { latitude: 49.9491, longitude: 14.3141 }

# A built-in set (see: fieldbound limits) or the path of your own.
limits: icnirp-1998

# A row for each band of each antenna. Rows with the same id share one housing.
# x is east and y north; azimuth runs clockwise from north; tilt is positive down.
antennas: antennas.csv
