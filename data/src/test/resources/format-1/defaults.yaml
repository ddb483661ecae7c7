# Synthetic. Never edit this file: see README.md. With no format key, it is of format 1.
timezone: "-08:00"
start: 2024-06-01
plants:
  - name: Only
    reservoir: {initial: 7, max: 9, level: 55}
    turbine: {max_flow: 20, efficiency: 0.8}
market:
  price: 45 USD/MWh
