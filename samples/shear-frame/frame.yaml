# Four floors of 12.060 lb on storeys of 10 lbf/in. Units: lbf, in, s, so a mass is 12.060 / 386.088.
directions: [x]
nodes: {1: [0, 1], 2: [0, 2], 3: [0, 3], 4: [0, 4]}
springs:
  - {nodes: [1], direction: x, stiffness: 10}
  - {nodes: [1, 2], direction: x, stiffness: 10}
  - {nodes: [2, 3], direction: x, stiffness: 10}
  - {nodes: [3, 4], direction: x, stiffness: 10, group: top-storey}
masses:
  - {node: 1, mass: &floor 0.0312364}
  - {node: 2, mass: *floor}
  - {node: 3, mass: *floor}
  - {node: 4, mass: *floor}
parameters:
  k4: {stiffness: top-storey, nominal: 10}
