# The modes are computed for a building whose first storey is 20% softer and whose third is 10% stiffer.
parameters:
  - {name: k1, bounds: [-0.5, 0.5]}
  - {name: k2, bounds: [-0.5, 0.5]}
  - {name: k3, bounds: [-0.5, 0.5]}
test:
  modes: modes.csv
