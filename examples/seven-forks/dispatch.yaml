# The Seven Forks cascade on Kenya's Tana river, serving a load beside 70 MW of solar power.
# The plants follow Apostolopoulou, De Greve and McCulloch (2018), with Kiambere's level curve scaled
# to end at its greatest head. Load and solar output are synthetic, and the flows are made up.
# The series cover two weeks.
format: 1
name: Seven Forks (synthetic series)
timezone: Africa/Nairobi
start: 2016-01-11
days: 1

load: {file: synthetic-dispatch.csv, column: load_mw, unit: MW}
renewable:
  kind: solar
  capacity: 70 MW
  forecast: {file: synthetic-dispatch.csv, column: solar_mw, unit: MW}

# Levels are heights above each plant's tailwater.
plants:
  - name: Masinga
    downstream: Kamburu
    travel_time: 2 h
    inflow: 75 m3/s
    turbine: {max_power: 40 MW, max_flow: 198.8 m3/s, efficiency: 90 %}
    outflow: {before_start: 85 m3/s}
    reservoir:
      max: 1753 hm3
      initial: 1556 hm3
      level: {units: [hm3, m], points: [[0, 25], [400, 36.24], [1131, 45.82], [1753, 51.04]]}

  - name: Kamburu
    downstream: Gitaru
    inflow: 25 m3/s
    turbine: {max_power: 93 MW, max_flow: 161.82 m3/s, efficiency: 90 %}
    reservoir:
      max: 133 hm3
      initial: 117 hm3
      level: {units: [hm3, m], points: [[0, 61], [14, 65.31], [51, 70.31], [133, 78.21]]}

  - name: Gitaru
    downstream: Kindaruma
    turbine: {max_power: 225 MW, max_flow: 189 m3/s, efficiency: 92 %}
    reservoir:
      max: 21 hm3
      initial: 12 hm3
      level: {units: [hm3, m], points: [[0, 131], [6, 134.81], [15, 138.68], [21, 139.68]]}

  - name: Kindaruma
    downstream: Kiambere
    travel_time: 4 h
    turbine: {max_power: 72 MW, max_flow: 265.68 m3/s, efficiency: 89 %}
    outflow: {before_start: 110 m3/s}
    reservoir:
      max: 10 hm3
      initial: 3.7 hm3
      level: {units: [hm3, m], points: [[0, 31], [4, 33.31], [7, 34.55], [10, 35.43]]}

  - name: Kiambere
    inflow: 8 m3/s
    turbine: {max_power: 165 MW, max_flow: 132 m3/s, efficiency: 90 %}
    reservoir:
      max: 519 hm3
      initial: 419 hm3
      level: {units: [hm3, m], points: [[0, 134], [292, 145.12], [429, 148.89], [519, 151]]}
