format: 1

rules:
  - id: reading.complete
    title: The resolution, size, pins and timing were read
    severity: error
    required: true
    why: >-
      The main rules rest on these parts. If one of them was not understood, finding no error says nothing of the
      panel.
    for_each: part in reading.essentials
    subject: "{part.name}"
    summary: The {passed} parts that a pass rests on were read
    cases:
      - when: part.problem != ''
        unchecked: "{part.problem}"
      - when: not part.stated
        not_applicable: The sheet has no {part.name}
      - assert: part.problem == ''
        pass_message: The {part.name} was read
    examples:
      pass: {reading.essentials: [{name: resolution, stated: true, problem: ""}]}
      unchecked: {reading.essentials: [{name: pin table, problem: the pin table was not read}]}
