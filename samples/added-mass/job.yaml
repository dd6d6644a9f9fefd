# The bare deck's modes tell only the ratio of its modulus to its density. A second set-up, with other sensors and a known
# added mass, tells them apart. The modes are those of the model with 30.6 GPa and 2,700 kg/m3, without noise.
model:
  frame: frame.yaml
parameters:
  - {name: modulus, limits: [24e9, 44e9]}
  - {name: density, limits: [2000, 3000]}
tests:
  - {name: bare, modes: bare.csv, fixed: {ballast: 0}, frequencyError: 0.002}
  - {name: loaded, modes: loaded.csv, fixed: {ballast: 3000}, frequencyError: 0.002}
