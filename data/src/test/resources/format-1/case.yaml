# Synthetic. Never edit this file: see README.md.
format: 1
name: Every key (synthetic)
timezone: Europe/Oslo
currency: NOK
start: 2024-06-01
days: 2

plants:
  - name: Øvre
    downstream: Nedre
    travel_time: 120 min
    inflow:
      file: [synthetic-inflow-1.csv, synthetic-inflow-2.csv]
      column: flow
      unit: cfs
      scale: 100
      where: {gauge: upper}
      dates: day-first
      decimal: comma
    reservoir:
      initial: 412 m
      min: 5000000 m3
      max: {file: synthetic-limits.xlsx, sheet: Summer}
      level: {units: [hm3, m], points: [[0, 400], [40, 412], [100, 420]]}
      end_value: {units: [m, NOK/m3], points: [[400, 0.3], [420, 0.2]]}
      max_drawdown: 50 cm/day
    tailwater: {units: [m3/s, ft], points: [[0, 1000], [200, 1010]]}
    turbine:
      max_flow: 80 m3/s
      max_power: 75000 kW
      efficiency: {units: [m3/s, "%"], points: [[0, 80], [60, 92], [80, 90]]}
    outflow:
      min: 6 m3/s
      max: 300
      min_spill: 1.5 m3/s
      ramp: 0.5 m3/s/min
      before_start: 31 m3/s
      shortfall_cost: 2 NOK/m3
  - name: Nedre
    forebay: 44 m
    tailwater: 3 m
    turbine: {max_flow: 90 m3/s, efficiency: 0.88}

load:
  file: synthetic-load.csv
  timezone: "+01:00"
  dates: month-first
  decimal: point
  stamps: end

market:
  price: {file: "synthetic-price-*.csv", stamps: start}
  surplus_discount: 0.35
  shortfall_premium: 25 %
  price_impact: 40 NOK/MWh/GW
  commitment: {blocks: peak-offpeak, min: -15 MW, max: 0.2 GW}

renewable:
  kind: solar
  actual: {file: synthetic-solar.csv, column: actual}
  forecast: {file: synthetic-solar.csv, column: forecast}
  capacity: 12 MW
  latitude: 60.5
  longitude: -7.25
