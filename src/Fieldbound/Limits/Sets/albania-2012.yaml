version: 1
id: albania-2012
name: Albanian reference levels
citation: Council of Ministers decision (VKM) no. 743, annex III, as quoted in the Radiation Protection Commission's method no. 822/2
dates: adopted 2012-10-16
status: secondary
public: { same_as: icnirp-1998 }
occupational: { same_as: icnirp-1998 }
