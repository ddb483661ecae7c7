# Format 1 as first released. Never edit this file: it must always load.
# The plant is made up. The test fits model.json to synthetic wind.
format: 1
wind: {capacity: 12 MW, model: model.json}
plant: {energy_per_volume: 0.0005 MWh/m3, pumping_factor: 1.3, max_discharge: 50 m3/s, max_pumping: 40 m3/s, volume: 0 hm3}
market: {price: 50 EUR/MWh, bid: exact-volume}
