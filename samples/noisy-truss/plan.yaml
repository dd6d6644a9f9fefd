# The plan for a test of ../plane-truss, before anything is measured: modetune pretest plan.yaml --place 4
model:
  frame: ../plane-truss/frame.yaml
parameters:
  - {name: bottom}
  - {name: top}
  - {name: braces}
test:
  use: [1, 2, 3]
  directions: [x, y]
  frequencyError: 0.005
  shapeError: 0.01
