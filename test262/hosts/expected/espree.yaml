# espree parses with acorn-jsx.
- include: acorn-jsx.yaml
