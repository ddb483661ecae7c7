# yaml-language-server: $schema=../../data/src/main/resources/org/forebay/data/case.schema.json
# A week of the two largest dams on the Columbia, sold together with a wind fleet.
#
# Real:      the plants' storage, level and tailwater curves, and turbine limits, thinned from the
#            tables of the CAPOW and EAGERS models. The efficiencies are fitted to 2011-12.
# Assumed:   the worth of the final water, the outflow rules and the market's terms.
# Synthetic: every series. The CSV files are generated, and none of their numbers was measured.
#
# docs/case-file.md explains each key.
format: 1
name: Grand Coulee and Chief Joseph (synthetic series)
timezone: America/Los_Angeles
currency: USD
start: 2013-10-14 # The series cover September to December 2013.
days: 7

plants:
  - name: Grand Coulee
    downstream: Chief Joseph
    inflow: {file: synthetic-inflow.csv, column: inflow_kcfs, unit: kcfs}
    reservoir: # Lake Roosevelt, about 3 ft below full
      initial: 8831.6 kaf
      min: 3921.97 kaf
      max: 9107.42 kaf
      level:
        units: [kaf, ft]
        points:
          - [3921.97, 1208]
          - [4495.66, 1220]
          - [5021.42, 1230]
          - [5595.52, 1240]
          - [6214.37, 1250]
          - [6875.67, 1260]
          - [7490.75, 1268.8]
          - [8316.45, 1280]
          - [8855.44, 1286.9]
          - [9107.42, 1290]
      end_value: # One more hm3 is worth less as the lake fills, since it may have to be spilled.
        units: [kaf, USD/hm3]
        points: [[3921.97, 19000], [7500, 15000], [8600, 13000], [9107.42, 6000]]
    tailwater:
      units: [kcfs, ft]
      points: [[0, 951.76], [100, 960.69], [300, 978.55], [500, 996.41], [700, 1004.65], [1000, 1017.01]]
    turbine:
      max_flow: 280 kcfs
      max_power: 6809 MW
      efficiency: 0.904
    outflow:
      min: 30 kcfs
      ramp: 60 kcfs/h
      before_start: 55 kcfs

  - name: Chief Joseph
    forebay: 953 ft # Run of river: it passes on what Grand Coulee releases.
    tailwater:
      units: [kcfs, ft]
      points: [[0, 778.42], [50, 780.21], [100, 782.34], [150, 784.83], [200, 787.66], [300, 794.38], [500, 812.02]]
    turbine:
      max_flow: 219 kcfs
      max_power: 2620 MW
      efficiency: 0.899

renewable: # The history begins in October 2012. The scenarios are fitted to the days before start.
  kind: wind
  capacity: 4500 MW
  actual: {file: synthetic-wind.csv, column: wind_mw, unit: MW}
  forecast: {file: synthetic-wind.csv, column: forecast_mw, unit: MW}

load: {file: synthetic-market.csv, column: load_mw, unit: MW}

market:
  price: {file: synthetic-market.csv, column: price_usd_mwh, unit: USD/MWh}
  surplus_discount: 0.4 # Power above the commitment earns 60% of the price,
  shortfall_premium: 0.15 # and power below it costs 115%.
  price_impact: 0.002 # Each 1000 MW committed lowers the price by 2 USD/MWh.
  commitment: {blocks: hourly, min: -3000 MW, max: 9000 MW}
