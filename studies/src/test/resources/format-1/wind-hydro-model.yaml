# Format 1 as first released. Never edit this file: it must always load.
# The plant is made up. The test fits model.json to synthetic wind.
format: 1
wind: {capacity: 12 MW, model: model.json}
storage: {capacity: 24 MWh, initial: 12 MWh}
pump: {max_power: 3 MW, efficiency: 86%}
turbine: {max_power: 3 MW, efficiency: 86%}
price: 50 EUR/MWh
