calculation_sheet: Calculation sheet
service_card: Service card
selection: Selected size
instead: Size to take instead
gearbox: Gearbox
order_code: Order code, as far as known
inputs: Inputs
checks: Checks
duty: your duty
lubricant: Lubricant
sources: Sources
page: page
line: line
lines: lines
catalog_version: Catalog data version
footer: Holds only for the data and assumptions stated. Where the maker's current catalog or the unit's plate differs, follow that.
