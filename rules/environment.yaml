format: 1

rules:
  - id: environment.reliability
    title: The reliability tests reach the rated temperatures
    severity: info
    why: A rating beyond what was tested is a promise without evidence.
    for_each:
      - operating: {rated: environment.operating, tested: reliability.operating}
        storage: {rated: environment.storage, tested: reliability.storage}
      - cold: {rating: rated.min, test: tested.min, reached: test <= rating, way: "'down'"}
        heat: {rating: rated.max, test: tested.max, reached: test >= rating, way: "'up'"}
    let:
      state: "'in operation' if starts_with(subject, 'operating') else 'in storage'"
    # A cold test above zero is a hot one that stands in its place.
    when: stated(rating) and stated(test) and not (way == 'down' and test > 10 °C)
    otherwise: Temperature ratings and tests were not both found
    assert: reached
    message: The panel is rated {way} to {rating} {state}, but tested only at {test}
    pass_message: It is rated {way} to {rating} {state}, and tested at {test}
    examples:
      pass: {environment.storage: [-20, null, 60], reliability.storage: [-30, null, 60]}
      fail:
        - {environment.storage: [-20, null, 65], reliability.storage: [-20, null, 60]}
        - {environment.operating: [-20, null, 70], reliability.operating: [0, null, 70]}

  - id: environment.overstress
    title: No reliability test goes beyond the absolute ratings
    severity: warning
    why: By the sheet's own ratings such a test may damage the panel, so the test or the rating is misprinted.
    for_each:
      - operating: {rated: environment.operating, tested: reliability.operating}
        storage: {rated: environment.storage, tested: reliability.storage}
      - cold: {rating: rated.min, test: tested.min, kept: test >= rating, way: "'down'"}
        heat: {rating: rated.max, test: tested.max, kept: test <= rating, way: "'up'"}
    let:
      state: "'in operation' if starts_with(subject, 'operating') else 'in storage'"
    when: stated(rating) and stated(test)
    otherwise: Temperature ratings and tests were not both found
    assert: kept
    message: The panel is tested at {test} {state}, but rated only {way} to {rating}
    pass_message: It is tested at {test} {state}, and rated {way} to {rating}
    examples:
      pass: {environment.storage: [-20, null, 60], reliability.storage: [-20, null, 60]}
      fail: {environment.storage: [-20, null, 70], reliability.storage: [-20, null, 80]}

  - id: environment.humidity-test
    title: The humidity test stays within the absolute rating
    severity: warning
    why: By the sheet's own rating such a test may damage the panel, so the test or the rating is misprinted.
    let:
      tested: first(reliability.humidity.typ, reliability.humidity.min, reliability.humidity.max)
      rated: max(environment.humidity.max, environment.storage_humidity.max) if known(environment.storage_humidity.max) else environment.humidity.max
    when: known(tested) and known(rated)
    otherwise: No humidity test was found with a rating
    assert: tested <= rated
    message: The panel is tested at a humidity of {tested}, but rated only up to {rated}
    pass_message: It is tested at a humidity of {tested}, and rated up to {rated}
    examples:
      pass: {environment.humidity: {max: 90}, reliability.humidity: 90}
      fail: {environment.humidity: {max: 80}, reliability.humidity: 95}

  - id: environment.storage-range
    title: The panel may be stored wherever it may run
    severity: warning
    why: A storage range that is narrower than the operating range has lost a minus, or the rows are swapped.
    for_each:
      cold: {stored: environment.storage.min, run: environment.operating.min, holds: stored <= run, way: "'from'"}
      heat: {stored: environment.storage.max, run: environment.operating.max, holds: stored >= run, way: "'up to'"}
    when: stated(stored) and stated(run)
    otherwise: The operating and the storage range were not both found
    assert: holds
    message: The panel may run at {run}, but its storage range goes only {way} {stored}
    pass_message: It may run at {run}, and be stored at {stored}
    examples:
      pass: {environment.operating: [0, null, 50], environment.storage: [-20, null, 60]}
      fail: {environment.operating: [0, null, 50], environment.storage: [20, null, 60]}
