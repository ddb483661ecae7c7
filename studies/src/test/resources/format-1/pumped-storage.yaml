# Format 1 as first released. Never edit this file: it must always load.
# The plant is made up, and the series are synthetic.
format: 1
name: Pumped storage (synthetic)
currency: EUR
timezone: Europe/Oslo
start: 2024-06-04
days: 1
plant:
  energy_per_volume: 0.0005 MWh/m3
  pumping_factor: 1.3
  max_discharge: 50 m3/s
  max_pumping: 40 m3/s
  volume: 0.4 hm3
  simultaneous: true
  reservoir:
    min: 0.5 hm3
    max: 3 hm3
    initial: 2 hm3
    inflow: {file: synthetic-series.csv, column: inflow, unit: m3/s}
market:
  price: {file: synthetic-series.csv, column: price, unit: EUR/MWh}
  bid: whole-hours
  surplus_discount: 0.4
  shortfall_premium: 15 %
wind:
  capacity: 12 MW
  forecast: {file: synthetic-series.csv, column: mean, unit: MW}
  deviation: {file: synthetic-series.csv, column: deviation, unit: MW}
