# The simulated frame of Li, Dong and Wang (2018), section 4.1. As built, its top storey is 10% softer
# than in the model. The first mode is measured on the lower three floors. The answer is theta = -0.100.
model:
  frame: frame.yaml
parameters:
  - {name: k4, bounds: [-1, 1]}
test:
  modes: modes.csv
objective: residual
