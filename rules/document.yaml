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

  - id: document.note-subjects
    title: A row cites the note that defines it
    severity: warning
    why: The notes were renumbered and the table was not, so an inspector may measure by the wrong method.
    for_each: row in laws.notes
    subject: "{row.about}"
    otherwise: No optical row cites a note whose subject is plain
    assert: row.about in row.subjects
    message: The {row.about} cites note {row.number} ({row.place}), which is about the {first(row.subjects)}; its own is note {row.own}
    pass_message: The {row.about} cites its own note
    summary: "{passed} optical quantities cite their own notes"
    examples:
      pass: {laws.notes: [&contrast {about: contrast, place: page 6, number: 2, subjects: [contrast], own: 2}]}
      fail: {laws.notes: [{<<: *contrast, number: 3, subjects: [response]}]}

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
      - subject: revision in the history
        let:
          own: simplify(document.revision)
          spellings: "[own, 'V{own}', '0{own}', 'O' if own == '0' else own]"
        when: known(document.revision) and count(document.history) == 1
        assert: simplify(first(document.history).number) in spellings or 'V{simplify(first(document.history).number)}' == own
        message: The sheet calls itself revision {document.revision}, but its history has only Rev {first(document.history).number}
        pass_message: The history has the sheet's revision {document.revision}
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

  - id: document.references
    title: Each section, figure and table that is cited exists
    severity: warning
    why: The reader cannot find what the sheet relies on, and may be reading a part of a longer document.
    params:
      fewest: {value: 3, reason: "With fewer numbered ones in the text, the others may be pictures."}
      unseen: {value: 1, reason: "A figure's caption may be a part of its picture, so the next number may exist too."}
    for_each: cited in laws.references
    subject: "{cited.kind} {cited.number}"
    when: cited.is_printed or cited.others >= fewest and (cited.kind != 'figure' or cited.beyond > unseen)
    otherwise: No section, figure or table is cited by a number that can be looked up
    assert: cited.is_printed
    message: "{'Section' if cited.kind == 'section' else 'Figure' if cited.kind == 'figure' else 'Table'} {cited.number} is cited on {cited.place}, but the sheet has none of that number"
    pass_message: The {cited.kind} {cited.number} that {cited.place} cites exists
    summary: "{passed} cited sections, figures and tables exist"
    examples:
      pass: {laws.references: [&section {kind: section, number: "5", place: page 6, is_printed: true, others: 9, beyond: -4}]}
      fail: {laws.references: [{<<: *section, number: "12", is_printed: false, beyond: 3}]}

  - id: document.contents
    title: The contents list each section under its own number
    severity: warning
    why: A section that was dropped or moved leaves every reference by number pointing at the wrong place.
    for_each: entry in laws.contents
    subject: section {entry.number}
    otherwise: No numbered contents were found
    # Other words for one subject are no fault; a heading that the contents have under another number is.
    assert: entry.shared_words > 0 or not entry.is_listed_elsewhere
    message: The contents list {entry.number} as “{entry.title}”, but on {entry.place} it is “{entry.heading}”
    pass_message: Section {entry.number} is what the contents say
    summary: "{passed} sections are what the contents say"
    examples:
      pass: {laws.contents: [&entry {number: "4.2", title: Backlight, heading: Backlight unit, place: page 8, shared_words: 1, is_listed_elsewhere: false}]}
      fail: {laws.contents: [{<<: *entry, title: Converter, shared_words: 0, is_listed_elsewhere: true}]}

  - id: document.pages
    title: The pages are all there, and of one issue
    severity: warning
    why: A page that is missing, or that comes from another revision, may hold other limits.
    otherwise: The pages' headers and footers give no count
    checks:
      - for_each: total in laws.page_totals
        subject: page count
        assert: total.stated <= total.pages
        message: The pages are numbered out of {total.stated}, but the file has {total.pages}
        pass_message: The file has all {total.stated} numbered pages
      - for_each: stamp in laws.stamps
        subject: "{stamp.usual}"
        assert: stamp.usual == stamp.other
        message: The header or footer says {stamp.usual}, but {stamp.other} on page{'s' if count(stamp.pages) > 1 else ''} {stamp.pages}
        pass_message: The header or footer says {stamp.usual} throughout
    examples:
      pass: {laws.page_totals: [{stated: 23, pages: 23}]}
      fail:
        - {laws.page_totals: [{stated: 26, pages: 23}]}
        - {laws.stamps: [{usual: "1.1", other: "1.0", pages: [7, 8]}]}

  - id: document.date
    title: The sheet was not issued before its revision was made
    severity: warning
    why: A cover that is older than its history was not updated, and may name the wrong revision too.
    for_each: dates in laws.dates
    otherwise: No date was found both on the cover and in the history
    assert: not dates.is_earlier
    message: The cover is dated {dates.issued}, but the history dates its revision {dates.revision} {dates.revised}
    pass_message: The cover's date of {dates.issued} fits revision {dates.revision} of {dates.revised}
    examples:
      pass: {laws.dates: [&dates {issued: 2024-05-06, revised: 2024-05-06, revision: "1.1", is_earlier: false}]}
      fail: {laws.dates: [{<<: *dates, issued: 2023-05-06, is_earlier: true}]}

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
