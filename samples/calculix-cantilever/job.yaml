# A CalculiX cantilever of one material. The modes are those that ccx gives when the modulus is 25% lower
# in the quarter at the root and 10% lower in the third quarter. It needs ccx: see docs/calculix.md.
model:
  calculix: beam.inp
parameters:
  - {name: root, elset: ROOT, bounds: [-0.5, 0.5]}
  - {name: middle, elset: MIDDLE, bounds: [-0.5, 0.5]}
test:
  modes: modes.csv
