# yaml-language-server: $schema=case.schema.json
#
# A made-up river with two plants, sold together with a wind farm. Every number is synthetic.
#
#   forebay plan case.yaml --out out       plans the week
#   forebay series synthetic-price.csv     shows how a file is read: try it on your own
#
# A quantity is a number and a unit, such as 80 m3/s or 2.8 kcfs.
# A series is a quantity, or a column of a CSV or xlsx file beside this one.
format: 1
name: Starter river (synthetic)
timezone: Europe/Oslo # Days, and times without an offset, follow this clock.
currency: EUR
start: 2025-10-13 # The series cover September to December 2025.
days: 7

plants:
  - name: Upper
    downstream: Lower
    travel_time: 2 h
    # The header of this file states its unit. Where it does not, add one, as in unit: m3/s.
    inflow: {file: synthetic-inflow.csv, column: inflow}
    reservoir:
      initial: 70 hm3 # A storage may also be a level, such as 416 m.
      min: 10 hm3
      max: 100 hm3
      level: # The water level at each storage.
        units: [hm3, m]
        points: [[0, 400], [40, 412], [100, 420]]
      end_value: # What one more hm3 is worth after the last day. Without it the plan drains the lake.
        units: [hm3, EUR/hm3]
        points: [[10, 36000], [70, 29000], [100, 15000]]
    tailwater: # The level below the dam at each outflow, or one level for all.
      units: [m3/s, m]
      points: [[0, 260], [200, 262]]
    turbine:
      max_flow: 80 m3/s
      max_power: 110 MW
      efficiency: 0.9
    outflow:
      min: 5 m3/s
      ramp: 40 m3/s/h # The greatest change from one hour to the next.
      before_start: 30 m3/s # This water is still on its way to Lower.

  - name: Lower
    forebay: 40 m # A fixed level in place of a reservoir: this plant stores nothing.
    turbine: {max_flow: 90 m3/s, max_power: 30 MW, efficiency: 0.88}

renewable: # Optional. Scenarios are fitted to the history before start.
  kind: wind # or solar, with latitude and longitude
  capacity: 120 MW
  actual: {file: synthetic-wind.csv, column: actual}
  forecast: {file: synthetic-wind.csv, column: forecast} # Made the day before. Optional.

# load: 20 MW # Power that is served before any is sold.

market:
  price: {file: synthetic-price.csv, column: price}
  surplus_discount: 0.3 # Power above the commitment earns 70% of the price,
  shortfall_premium: 0.2 # and power below it costs 120%.
  commitment: {blocks: hourly, min: 0 MW, max: 260 MW} # Blocks may also be flat or peak-offpeak.
