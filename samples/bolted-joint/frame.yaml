# A steel cantilever of 1.2 m, bolted to a wall. The joint is a rotational spring, which the model makes as good as
# rigid. Units: N, m, kg.
plane: xy
nodes: {1: [0, 0], 2: [0.3, 0], 3: [0.6, 0], 4: [0.9, 0], 5: [1.2, 0]}
supports: {1: pinned}
materials:
  steel: {E: 210e9, density: 7850}
sections:
  flat: {area: 1.2e-3, Iz: 4e-8}
springs:
  - {nodes: [1], direction: rz, stiffness: 1e9, group: joint}
beams:
  - {nodes: [1, 2], material: steel, section: flat, group: beam}
  - {nodes: [2, 3], material: steel, section: flat, group: beam}
  - {nodes: [3, 4], material: steel, section: flat, group: beam}
  - {nodes: [4, 5], material: steel, section: flat, group: beam}
parameters:
  joint: {stiffness: joint, nominal: 1e9}
  beam: {stiffness: beam, nominal: 210e9}
