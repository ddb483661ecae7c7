# Synthetic. Never edit this file: see README.md.
format: 1
timezone: UTC
start: 2024-06-01
plants:
  - name: Only
    reservoir: {initial: 7, max: 9, level: 55, end_value: 1200 EUR/hm3}
    turbine: {max_flow: 20, efficiency: 0.8}
market: {price: 45, commitment: {blocks: hourly}}
renewable: {kind: wind, forecast: 3 MW}
