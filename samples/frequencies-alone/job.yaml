# One sensor on the roof gives frequencies, but no shapes. They are those of the model with its ground storey 25% softer
# and the others 10% stiffer, without noise. The second mode was missed, so "pairs" says which the others are.
model:
  frame: frame.yaml
parameters:
  - {name: ground, bounds: [-0.5, 0.5]}
  - {name: upper, bounds: [-0.5, 0.5]}
test:
  modes: modes.csv
  pairs: {low: 1, middle: 3, high: 4}
  frequencyError: 0.002
