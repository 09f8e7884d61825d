format: 1

rules:
  - id: document.tbd
    title: Nothing is left to be decided
    severity: warning
    why: A TBD binds the supplier to nothing. In a sheet that does not call itself final it is only noted.
    let:
      left: count(document.tbds)
      places: distinct(each.place for each in document.tbds)
    assert: left == 0
    pass_message: The sheet has no TBD
    cases:
      - when: known(document.status) and document.status == 'final'
        message: "The sheet is final, but has {plural(left, 'TBD')}: {places}"
      - severity: info
        message: "The {'preliminary ' if known(document.status) else ''}sheet has {plural(left, 'TBD')}: {places}"
    examples:
      pass: {document.status: final}
      fail: {document.status: final, document.tbds: [{text: TBD, place: page 6}]}
      info: {document.status: preliminary, document.tbds: [{text: TBD, place: page 6}]}

  - id: document.notes
    title: Each note that is cited exists, once
    severity: warning
    why: The notes hold the test conditions and the formulas. A figure whose note is missing is not defined.
    for_each: note in document.notes
    subject: note {note.number}
    otherwise: The sheet has no numbered notes
    assert: note.printed == 1
    message: >-
      Note {note.number} {'is cited ({note.place}), but not printed with the notes of that section'
      if note.printed == 0 else 'is printed {note.printed} times in one list of notes'}
    pass_message: Note {note.number} is printed once
    summary: "{passed} notes are each printed once in their section"
    examples:
      pass: {document.notes: [{number: 1, cited: 2, printed: 1, place: page 6}]}
      fail:
        - {document.notes: [{number: 9, cited: 1, printed: 0, place: page 6}]}
        - {document.notes: [{number: 4, cited: 1, printed: 2, place: page 6}]}

  - id: document.revisions
    title: Revision numbers are unique and in order
    severity: warning
    why: An order names a revision. If two issues share a number, nobody can tell which was agreed.
    otherwise: No revision history was found
    summary: "{passed} rows of the revision history are unique and in order"
    checks:
      - for_each: row in document.history
        subject: revision {row.number}
        assert: false
        cases:
          - when: row.date != row.first_date
            message: Revision {row.number} stands under two dates, {row.first_date} and {row.date}
          - when: row.step == -document.history_direction
            message: Revision {row.number} is listed after {row.previous}, against the order of the history
          - when: row.date_step == -document.history_direction
            message: >-
              Revision {row.number} is dated {row.date} and {row.previous} is dated {row.previous_date}, against
              the order of the history
          - assert: true
            pass_message: Revision {row.number} is in order
      - subject: current revision
        let:
          own: simplify(document.revision)
          # The history goes on from the sheet's own revision to a later one, and does not come back to it.
          later: >-
            [row.number if document.history_direction > 0 else row.previous for row in document.history
            if row.step == document.history_direction
            and simplify(row.previous if document.history_direction > 0 else row.number) == own]
        when: known(document.revision) and count(later) > 0
        assert: false
        message: The sheet calls itself revision {document.revision}, but its history goes on to {first(later)}
    examples:
      pass:
        document.history_direction: 1
        document.revision: "0.2"
        document.history:
          - &second {number: "0.2", date: 2010-12-22, first_date: 2010-12-22, previous: "0.1", previous_date: 2010-10-26, step: 1, date_step: 1}
      fail:
        - {document.history_direction: 1, document.history: [{<<: *second, date: 2011-03-29}]}
        - {document.history_direction: 1, document.history: [{<<: *second, previous: "0.3", step: -1}]}
        - {document.history_direction: 1, document.history: [{<<: *second, previous_date: 2011-10-26, date_step: -1}]}
        - {document.history_direction: 1, document.history: [*second], document.revision: "0.1"}

  - id: document.model
    title: The sheet names one model
    severity: warning
    why: Another model's number is a sign of text copied from another sheet, whose figures may have come along.
    let:
      named: "['{each.text} ({each.place})' for each in document.models]"
    when: count(document.models) > 0
    otherwise: No model number was found
    assert: count(distinct(simplify(each.text) for each in document.models)) == 1
    message: "The sheet names more than one model: {named}"
    pass_message: The sheet names only {first(document.models).text}
    examples:
      pass: {document.models: [{text: XM156FH01, place: page 1}]}
      fail: {document.models: [{text: XM156FH01, place: page 1}, {text: XM140HD02, place: page 7}]}

  - id: document.corrections
    title: Corrections were made for this file
    severity: warning
    why: A correction that was written for another revision of the sheet may hide what this one really prints.
    when: count(document.corrections) > 0
    otherwise: No figure was corrected
    let:
      stale: "[each.target for each in document.corrections if each.stale]"
    assert: count(stale) == 0
    message: The corrections of {stale} were made for a file with another SHA-256; check them against this one
    pass_message: The corrections of {[each.target for each in document.corrections]} were made for this file
    examples:
      pass: {document.corrections: [{target: timing.clock, stale: false}]}
      fail: {document.corrections: [{target: timing.clock, stale: true}]}
