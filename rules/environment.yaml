format: 1

rules:
  - id: environment.reliability
    title: The reliability tests reach the rated temperatures
    severity: warning
    why: A rating beyond what was tested is a promise without evidence.
    for_each:
      - operating: {rated: environment.operating, tested: reliability.operating}
        storage: {rated: environment.storage, tested: reliability.storage}
      - cold: {rating: rated.min, test: tested.min, reached: test <= rating, way: "'down'"}
        heat: {rating: rated.max, test: tested.max, reached: test >= rating, way: "'up'"}
    let:
      state: "'in operation' if starts_with(subject, 'operating') else 'in storage'"
    when: stated(rating) and stated(test)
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
