# Format 1 as first released. Never edit this file: it must always load.
# The plant is made up, and the series are synthetic.
format: 1
name: Wind-hydro (synthetic)
currency: EUR
timezone: Europe/Oslo
start: 2024-06-04
days: 1
wind:
  capacity: 12 MW
  min_power: 0.5 MW
  mean: {file: synthetic-series.csv, column: mean, unit: MW}
  deviation: {file: synthetic-series.csv, column: deviation, unit: MW}
  correlation: 0.6
storage: {capacity: 24 MWh, initial: 12 MWh, final: 10 MWh}
pump: {min_power: 0.1 MW, max_power: 3 MW, efficiency: 85 %, cost: 1.5 EUR/MWh}
turbine: {min_power: 0.2 MW, max_power: 4 MW, efficiency: 0.9}
delivery:
  min: {file: synthetic-series.csv, column: least, unit: MW}
  max: 8 MW
  reward: 100 EUR/h
price: {file: synthetic-series.csv, column: price, unit: EUR/MWh}
