version: 1
id: czechia-2008
name: Czech government decree 1/2008
citation: Nařízení vlády 1/2008 Sb.
dates: issued 2008; see czechia-2015 for the later decree
status: law
notes:
  - "Basic restrictions, public and workers: whole-body SAR 0.08 and 0.4 W/kg up to 10 GHz; 10 and 50 W/m² above."
  - The decree allows a calculation a mean relative error of 12.5%.
public: { same_as: icnirp-1998 }
occupational: { same_as: icnirp-1998 }
