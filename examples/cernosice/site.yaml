# A real base station near Prague. The figures are those of T-Mobile Czech Republic's
# exposure report for site 11720, April 2010.
version: 1
name: Černošice, Mokropeská 1349
location:
  latitude: 49.949122
  longitude: 14.314089
antennas: antennas.csv
