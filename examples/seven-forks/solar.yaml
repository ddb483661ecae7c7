# A week of the Seven Forks cascade on Kenya's Tana river, sold in a market with 70 MW of solar power.
# The plants follow Apostolopoulou, De Greve and McCulloch (2018). Solar output and prices are
# synthetic, and the flows, the worth of the final water and the market's terms are made up.
format: 1
name: Seven Forks with solar (synthetic series)
timezone: Africa/Nairobi
currency: USD
start: 2016-01-11
days: 7

renewable: # There is no forecast, so a state is the types of the last two days.
  kind: solar
  latitude: -0.89
  longitude: 37.59
  capacity: 70 MW
  actual: {file: synthetic-solar.csv, column: solar_mw, unit: MW}

load: 100 MW

market:
  price: {file: synthetic-price.csv, column: price_usd_mwh, unit: USD/MWh}
  surplus_discount: 0.4
  shortfall_premium: 0.15
  price_impact: 0.01
  commitment: {blocks: hourly, min: -300 MW, max: 900 MW}

# Levels are heights above each plant's tailwater.
plants:
  - name: Masinga
    downstream: Kamburu
    travel_time: 2 h
    inflow: 75 m3/s
    turbine: {max_power: 40 MW, max_flow: 198.8 m3/s, efficiency: 0.90}
    outflow: {before_start: 85 m3/s}
    reservoir:
      min: 0 hm3
      max: 1753 hm3
      initial: 1556 hm3
      level: {units: [hm3, m], points: [[0, 25], [400, 36.24], [1131, 45.82], [1753, 51.04]]}
      end_value: 40000 USD/hm3

  - name: Kamburu
    downstream: Gitaru
    inflow: 25 m3/s
    turbine: {max_power: 93 MW, max_flow: 161.82 m3/s, efficiency: 0.90}
    reservoir:
      min: 0 hm3
      max: 133 hm3
      initial: 117 hm3
      level: {units: [hm3, m], points: [[0, 61], [14, 65.31], [51, 70.31], [133, 78.21]]}
      end_value: 35000 USD/hm3

  - name: Gitaru
    downstream: Kindaruma
    turbine: {max_power: 225 MW, max_flow: 189 m3/s, efficiency: 0.92}
    reservoir:
      min: 0 hm3
      max: 21 hm3
      initial: 12 hm3
      level: {units: [hm3, m], points: [[0, 131], [6, 134.81], [15, 138.68], [21, 139.68]]}
      end_value: 28000 USD/hm3

  - name: Kindaruma
    downstream: Kiambere
    travel_time: 4 h
    turbine: {max_power: 72 MW, max_flow: 265.68 m3/s, efficiency: 0.89}
    outflow: {before_start: 110 m3/s}
    reservoir:
      min: 0 hm3
      max: 10 hm3
      initial: 3.7 hm3
      level: {units: [hm3, m], points: [[0, 31], [4, 33.31], [7, 34.55], [10, 35.43]]}
      end_value: 16000 USD/hm3

  - name: Kiambere
    inflow: 8 m3/s
    turbine: {max_power: 165 MW, max_flow: 132 m3/s, efficiency: 0.90}
    reservoir:
      min: 0 hm3
      max: 519 hm3
      initial: 419 hm3
      level: {units: [hm3, m], points: [[0, 134], [292, 145.12], [429, 148.89], [519, 151]]}
      end_value: 13000 USD/hm3
