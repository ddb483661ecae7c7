# Synthetic. Never edit this file: see README.md.
format: 1
timezone: UTC
start: 2024-06-01
plants:
  - {name: Only, forebay: 30, turbine: {max_flow: 20, efficiency: 0.8}}
market: {price: 45, commitment: {blocks: flat}}
renewable: {model: chain.json}
