version: 1
id: greece
name: Greek limits at 100%
citation: Joint Ministerial Decision 53571/3839, Government Gazette 1105/B
dates: published 2000-09-06
status: law
notes:
  - "Later laws lowered the public's limits near antennas: see greece-70 and greece-60."
public: { same_as: icnirp-1998 }
occupational: { same_as: icnirp-1998 }
