# Which units should a plant buy for three duties, from one budget? The catalogue and the figures are made up. Try --front.
name: Catalogue units for three duties under one budget
catalogue: catalogue.csv
duties:
  - {name: economiser, problem: flue-gas.yaml, hours_per_year: 8000}
  - {name: preheater, problem: preheater.yaml, hours_per_year: 6000}
  - {name: condenser, problem: vapour.yaml, hours_per_year: 4000}
max_units_per_duty: 3           # equal units, in series or in parallel
constraints:
  price: {max: 22000}
  area: {max: 45 m2}
minimize: annual_exergy_loss    # or price, or annual_cost
exergy_price: 0.08 per kWh      # for paybacks and annual_cost
lifetime: 15 years
interest_rate: 6 %
