# The plant of Bayon et al. (2013) beside a 30 MW wind farm. Prices and wind are synthetic.
format: 1
name: Pumped storage (synthetic)
timezone: Europe/Madrid
currency: EUR
days: 1
plant:
  energy_per_volume: 0.0000253641 MWh/m3
  pumping_factor: 1.25
  max_discharge: 1971290 m3/h
  max_pumping: 1419330 m3/h
  volume: 8 hm3
market:
  price: {file: synthetic-week.csv, column: price_eur_mwh, unit: EUR/MWh}
  surplus_discount: 0.4
  shortfall_premium: 0.15
wind:
  capacity: 30 MW
  forecast: {file: synthetic-week.csv, column: forecast_mw, unit: MW}
