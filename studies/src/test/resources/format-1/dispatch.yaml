# Format 1 as first released. Never edit this file: it must always load.
# The plant is made up, and the series are synthetic.
format: 1
name: A load and no market (synthetic)
timezone: Europe/Oslo
start: 2024-06-04
days: 1
load: 40 MW
renewable:
  kind: wind
  capacity: 12 MW
  forecast: {file: synthetic-series.csv, column: mean, unit: MW}
plants:
  - name: Lake
    inflow: {file: synthetic-series.csv, column: inflow, unit: m3/s}
    turbine: {max_flow: 100 m3/s, max_power: 80 MW, efficiency: 0.9}
    reservoir:
      max: 20 hm3
      initial: 15 hm3
      level: {units: [hm3, m], points: [[0, 90], [20, 100]]}
