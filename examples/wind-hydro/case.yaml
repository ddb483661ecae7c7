# The plant and tariff of Javaid et al. The forecast is synthetic; levels and reward are assumed.
format: 1
name: Wind with storage (synthetic)
timezone: Europe/Lisbon
currency: EUR
wind:
  capacity: 12 MW
  mean: {file: synthetic-forecast.csv, column: mean_mw, unit: MW}
  deviation: {file: synthetic-forecast.csv, column: deviation_mw, unit: MW}
storage: {capacity: 24 MWh, initial: 12 MWh, final: 12 MWh}
pump: {max_power: 3 MW, efficiency: 0.86, cost: 1.5 EUR/MWh}
turbine: {max_power: 3 MW, efficiency: 0.86}
delivery: {min: 3 MW, max: 8 MW, reward: 1000 EUR/h}
price: {file: synthetic-forecast.csv, column: price_eur_mwh, unit: EUR/MWh}
