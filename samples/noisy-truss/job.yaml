# The modes of ../plane-truss with Gaussian noise of the levels below, drawn cell by cell from Python's
# random.Random(1).gauss. The true changes are -0.20, 0.10 and -0.05. The objective is the default, weighted.
model:
  frame: ../plane-truss/frame.yaml
parameters:
  - {name: bottom, bounds: [-0.5, 0.5]}
  - {name: top, bounds: [-0.5, 0.5]}
  - {name: braces, bounds: [-0.5, 0.5]}
test:
  modes: modes.csv
  frequencyError: 0.005
  shapeError: 0.01
