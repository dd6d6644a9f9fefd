# A steel Warren truss of two bays that carries a deck at midspan. Units: N, m, kg.
#      4-----5
#     / \   / \
#    1----2----3
plane: xy
nodes: {1: [0, 0], 2: [4, 0], 3: [8, 0], 4: [2, 3], 5: [6, 3]}
supports: {1: pinned, 3: [y]}
materials:
  steel: {E: 210e9, density: 7850}
sections:
  chord: {area: 12e-4}
  brace: {area: 8e-4}
bars:
  - {nodes: [1, 2], material: steel, section: chord, group: bottom}
  - {nodes: [2, 3], material: steel, section: chord, group: bottom}
  - {nodes: [4, 5], material: steel, section: chord, group: top}
  - {nodes: [1, 4], material: steel, section: brace, group: braces}
  - {nodes: [4, 2], material: steel, section: brace, group: braces}
  - {nodes: [2, 5], material: steel, section: brace, group: braces}
  - {nodes: [5, 3], material: steel, section: brace, group: braces}
masses:
  - {node: 2, mass: 2000}
parameters:
  bottom: {stiffness: bottom, nominal: 210e9}
  top: {stiffness: top, nominal: 210e9}
  braces: {stiffness: braces, nominal: 210e9}
