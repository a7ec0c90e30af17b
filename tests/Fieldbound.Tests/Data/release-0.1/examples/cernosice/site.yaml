# A real base station near Prague. The figures are those of T-Mobile Czech Republic's
# exposure report for site 11720, April 2010.
version: 1
name: Černošice, Mokropeská 1349
location:
  latitude: 49.949122
  longitude: 14.314089
antennas: antennas.csv
report:
  operator: T-Mobile Czech Republic, a.s.
  reference: "11720"
  address: Mokropeská 1349, Černošice, okr. Praha-západ
  structure: stožár
  description: Tři dvoupásmové panely (1800 a 2100 MHz) na vrcholu stožáru. Stanice má i mikrovlnný spoj, jehož údaje operátor neuvádí.
