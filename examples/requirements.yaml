# A buyer's requirements for a notebook panel:
#   conformance check datasheets/ --rules examples/requirements.yaml
# The keys are those of docs/facts.md. The optical limits also bind measured units.
format: 1
requirements:
  optical.luminance: at least 250 cd/m²
  optical.white_x: 0.313 ± 0.02
  optical.white_y: 0.329 ± 0.02
  optical.uniformity_5: at most 1.25
  power.total: at most 5 W
  interface.type: LVDS or eDP
  environment.operating: covers 0 to 50 °C
