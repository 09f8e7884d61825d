# A finding that was accepted:
#   conformance check datasheets/ --rules examples/waivers.yaml
# For a waiver of your own, leave the fingerprint out and run the check: it prints the line to add.
format: 1
waivers:
  - rule: timing.pixel-clock
    model: B156HW03 V0
    fingerprint: "3dbfd8dde18a"
    reason: The host runs the panel at 72.68 MHz, which is within its maximum of 85.
    approver: Quality manager
    expires: 2035-12-31
