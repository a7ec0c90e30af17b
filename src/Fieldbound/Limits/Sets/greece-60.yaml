version: 1
id: greece-60
name: Greek limits at 60%
citation: Laws 3431/2006, 4070/2012 and 4635/2019
dates: from law 3431/2006; one gazette copy shows law 5256/2025, article 33, ending it on 2025-12-08
status: law
notes:
  - For antennas within 300 m of a nursery, school, care home or hospital.
public: { same_as: greece, scale: 0.6 }
occupational: { borrow: greece }
