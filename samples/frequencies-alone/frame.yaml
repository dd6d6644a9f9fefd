# A building of four storeys that sways in one direction. Units: N, m, kg.
directions: [x]
nodes: {1: [0, 3], 2: [0, 6], 3: [0, 9], 4: [0, 12]}
springs:
  - {nodes: [1], direction: x, stiffness: 60e6, group: ground}
  - {nodes: [1, 2], direction: x, stiffness: 60e6, group: upper}
  - {nodes: [2, 3], direction: x, stiffness: 60e6, group: upper}
  - {nodes: [3, 4], direction: x, stiffness: 60e6, group: upper}
masses:
  - {node: 1, mass: 50e3}
  - {node: 2, mass: 50e3}
  - {node: 3, mass: 50e3}
  - {node: 4, mass: 40e3}
parameters:
  ground: {stiffness: ground, nominal: 60e6}
  upper: {stiffness: upper, nominal: 60e6}
