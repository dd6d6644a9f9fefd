# A simply supported footbridge of 12 m, with ballast at a third of its span. Units: N, m, kg.
nodes: {1: [0, 0], 2: [2, 0], 3: [4, 0], 4: [6, 0], 5: [8, 0], 6: [10, 0], 7: [12, 0]}
directions: [y, rz]
supports: {1: [y], 7: [y]}
materials:
  concrete: {E: 34e9, density: 2500}
sections:
  deck: {area: 0.4, Iz: 6e-3}
beams:
  - {nodes: [1, 2], material: concrete, section: deck, group: deck}
  - {nodes: [2, 3], material: concrete, section: deck, group: deck}
  - {nodes: [3, 4], material: concrete, section: deck, group: deck}
  - {nodes: [4, 5], material: concrete, section: deck, group: deck}
  - {nodes: [5, 6], material: concrete, section: deck, group: deck}
  - {nodes: [6, 7], material: concrete, section: deck, group: deck}
masses:
  - {node: 3, mass: 3000, group: ballast}
parameters:
  modulus: {stiffness: deck, nominal: 34e9}
  density: {mass: deck, nominal: 2500}
  ballast: {mass: ballast, nominal: 3000}
