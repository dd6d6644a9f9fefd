# Two modes of a truss, measured at five of its seven DOFs. As built, the bottom chord is 20% softer
# than in the model, the top chord 10% stiffer and the braces 5% softer.
model:
  frame: frame.yaml
parameters:
  - {name: bottom, bounds: [-0.5, 0.5]}
  - {name: top, bounds: [-0.5, 0.5]}
  - {name: braces, bounds: [-0.5, 0.5]}
test:
  modes: modes.csv
objective: residual
