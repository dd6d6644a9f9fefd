# A joint of which only the range is known, and that over seven decades. The modes are those of the model with a joint
# of 30,000 N m/rad and a modulus of 200 GPa, without noise.
model:
  frame: frame.yaml
parameters:
  - {name: joint, limits: [100, 1e9]}
  - {name: beam, limits: [170e9, 230e9]}
test:
  modes: modes.csv
