# A closed loop that ends each day where it began, over a week with negative prices and a day of
# 23 hours. The prices are synthetic.
format: 1
name: Closed loop (synthetic)
timezone: Europe/Madrid
currency: EUR
plant:
  energy_per_volume: 0.0000253641 MWh/m3
  pumping_factor: 1.25
  max_discharge: 1971290 m3/h
  max_pumping: 1419330 m3/h
  volume: 0 hm3
  reservoir: {min: 1 hm3, max: 10 hm3, initial: 4 hm3}
market:
  price: {file: synthetic-week.csv, column: price_eur_mwh, unit: EUR/MWh}
