# How the reactions of a member, its copies and its row are shared out along what it bears on.

- value: member_count
  since: 0.5.0
  section: 302.2.3.2
  title: Stated number of its members
  for: Seat
  unit: number
  shown: false
  is: otherwise(beam.count if has(beam) else post.count, 1)
  examples: [{given: {beam: none, post.count: 3}, is: 3}, {given: {beam: {}}, is: 1}]

- value: support_count
  since: 0.5.0
  section: 302.2.3.2
  title: Stated number of its supports
  for: Seat
  unit: number
  shown: false
  is: otherwise(on_wall.count if has(on_wall) else on_beam.count if has(on_beam) else on_post.count, 1)
  typical: {on_wall: none, on_beam: none}
  examples: [{given: {on_post.count: 3}, is: 3}, {given: {on_wall: {}}, is: 1}]

- value: is_repeated
  since: 0.5.0
  section: 302.2.3.2
  title: Its beam names the same support at another seat, and so rests on copies of it
  for: Seat
  shown: false
  is: known(repeats) and repeats > 1
  examples: [{given: {repeats: 1}, is: false}, {given: {repeats: 1.01}, is: true}]

- value: copies
  since: 0.5.0
  section: 302.2.3.2
  title: Members on one support, from their counts
  symbol: n_cp
  for: Seat
  unit: number
  cases:
    - {when: is_repeated, is: "ceil(member_count * repeats / max(support_count, repeats))"}
    - {is: ceil(member_count / support_count)}
  readings: counted-members
  examples:
    - {given: {member_count: 3, support_count: 2}, is: 2}
    - {given: {member_count: 3, support_count: 6, repeats: 2}, is: 1}
    - {given: {member_count: 1, support_count: 1, repeats: 2}, is: 1}
    - {given: {member_count: 3, support_count: 1, repeats: 2}, is: 3}

- value: force
  since: 0.5.0
  section: 302.2.3.2
  title: Greatest load on one support
  symbol: P_sup
  for: Seat
  takes: {kind: text}
  unit: lb
  cases:
    - {when: is_repeated, is: copies * max(each.most(kind) for each in row)}
    - {when: member_count > support_count, is: copies * most(kind)}
    - {is: most(kind)}
  typical: {post.dead_load: 100 lb, support_count: 2}
  examples: [{given: {member_count: 3}, with: {kind: dead}, is: 200 lb}, {given: {member_count: 1}, with: {kind: dead}, is: 100 lb}]

- value: least_force
  since: 0.5.0
  section: 302.2.3.2
  title: Least load on one support
  symbol: P_min
  for: Seat
  takes: {kind: text}
  unit: lb
  cases:
    - {when: is_repeated, is: copies * min(each.least(kind) for each in row)}
    - {when: member_count > support_count, is: copies * least(kind)}
    - {is: least(kind)}
  typical: {post.snow_load: 100 lb, support_count: 2}
  examples: [{given: {member_count: 3}, with: {kind: snow}, is: 100 lb}, {given: {member_count: 1}, with: {kind: snow}, is: 50 lb}]

- value: place
  since: 0.5.0
  section: 302.2.3.2
  title: Its place on the beam beneath
  symbol: a_s
  for: Seat
  unit: in
  cases:
    - {when: has(at), is: at}
    - {when: has(post), ask: post.bears_on, because: "Say where it stands on the beam, as in girder at 4 ft."}
    - {ask: beam.bears_on, because: "It has no spacing, so say where it rests on the beam, as in girder at 4 ft."}

- value: support_length
  since: 0.5.0
  section: 302.2.3.2
  title: Length of the wall or beam beneath
  symbol: L_support
  for: Seat
  unit: in
  is: on_wall.length if has(on_wall) else on_beam.plan_length

- value: width_served
  since: 0.5.0
  section: 302.2.3.2
  title: Length of support that one of its row loads
  symbol: s_sup
  for: Seat
  unit: in
  cases:
    - {when: has(on_beam) and beam.spacing > on_beam.longest_span / 2, is: on_beam.longest_span / 2, readings: wide-rows}
    - {when: "has(on_wall) and otherwise(beam.spacing > on_wall.length, false)", is: on_wall.length}
    - {is: beam.spacing}
  typical: {beam.spacing: 4 ft, on_beam: none, on_wall: none}
  examples:
    - {given: {on_beam.span: 7.9 ft}, is: 3.95 ft}
    - {given: {on_beam.span: 8.2 ft}, is: 4 ft}
    - {given: {on_wall.length: 3 ft}, is: 3 ft}
    - {given: {on_wall: {}}, is: 4 ft}

- value: rows_counted
  since: 0.5.0
  section: 302.2.3.2
  title: Rows that its count proves
  symbol: n_count
  for: Seat
  unit: number
  is: ceil(sum(each.member_count for each in row) / max(support_count, repeats) / (support_length / beam.spacing + 1) - 0.5)
  typical: {support_length: 36 ft, beam.spacing: 4 ft, support_count: 1, repeats: 1}
  examples:
    - {given: {row: [{member_count: 15}]}, is: 1}
    - {given: {row: [{member_count: 15.1}]}, is: 2}
    - {given: {row: [{member_count: 25}]}, is: 2}
    - {given: {row: [{member_count: 25.1}]}, is: 3}

- value: row_length
  since: 0.5.0
  section: 302.2.3.2
  title: Length of all the copies of its support
  symbol: L_row
  for: Seat
  unit: in
  is: support_count * (on_wall.length if has(on_wall) else on_beam.between_supports)

- {value: is_on_copies, since: 0.5.0, section: 302.2.3.2, title: It is one of a row on several copies of a support, for: Seat,
   shown: false, is: is_row and support_count > repeats,
   typical: {is_row: true, repeats: 1}, examples: [{given: {support_count: 1}, is: false}, {given: {support_count: 2}, is: true}]}

- value: rows_opposite
  since: 0.5.0
  section: 302.2.3.2
  title: Rows that the copies of another of its supports prove
  symbol: n_opposite
  for: Seat
  takes: {other: Seat}
  unit: number
  is: otherwise(min(ceil(other.row_length / row_length - 0.5), other.support_count), ceil(other.support_count / support_count))
  typical: {row_length: 10 ft, support_count: 1}
  examples:
    - {with: {other: {row_length: 15 ft, support_count: 3}}, is: 1}
    - {with: {other: {row_length: 15.1 ft, support_count: 3}}, is: 2}
    - {with: {other: {row_length: 60 ft, support_count: 3}}, is: 3}
    - {with: {other: {support_count: 2}}, is: 2}

- value: row_count
  since: 0.5.0
  section: 302.2.3.2
  title: Rows that the counts prove
  symbol: n_rows
  for: Seat
  unit: number
  cases:
    - when: any(each.is_on_copies for each in beam.seats)
      is: max(otherwise(rows_counted, 1), max(rows_opposite(each) for each in beam.seats if each.is_on_copies), 1)
    - {is: "max(otherwise(rows_counted, 1), 1)"}
  readings: counted-members
  typical: {beam.seats: [{is_on_copies: false}], support_count: 2, row_length: 60 ft}
  examples:
    - {given: {}, is: 1}
    - {given: {rows_counted: 0}, is: 1}
    - {given: {beam.seats: [{is_on_copies: true, support_count: 2, row_length: 10 ft}]}, is: 1}
    - {given: {beam.seats: [{is_on_copies: true, support_count: 2, row_length: 10 ft}], rows_counted: 0}, is: 1}
    - {given: {beam.seats: [{is_on_copies: true, support_count: 4, row_length: 120 ft}]}, is: 2}

# The test is in a filter, which the working leaves out, so that one row needs no line there.
- value: has_more_rows
  since: 0.5.0
  section: 302.2.3.2
  title: The counts prove more than one row
  for: Seat
  shown: false
  is: any(true for each in row if each.leads_row and each.row_count > 1)
  examples: [{given: {row: [{leads_row: true, row_count: 1}]}, is: false}, {given: {row: [{leads_row: true, row_count: 1.01}]}, is: true}]

- value: per_length
  since: 0.5.0
  section: 302.2.3.2
  title: Greatest load per length of its support
  symbol: w_row
  for: Seat
  takes: {kind: text}
  unit: plf
  cases:
    - {when: not is_row, is: force(kind) / support_length}
    - {when: has_more_rows, is: row_count * max(each.most(kind) / each.width_served for each in row), readings: rows}
    - {is: max(each.most(kind) / each.width_served for each in row), readings: rows}
  typical: {is_row: true, has_more_rows: false,
            row: [{post.dead_load: 400 lb, width_served: 4 ft}, {post.dead_load: 300 lb, width_served: 2 ft}]}
  examples:
    - {with: {kind: dead}, is: 150 plf}
    - {given: {has_more_rows: true, row_count: 2}, with: {kind: dead}, is: 300 plf}
    - {given: {is_row: false, post.dead_load: 400 lb, member_count: 1, support_count: 1, support_length: 10 ft},
       with: {kind: dead}, is: 40 plf}

- value: least_per_length
  since: 0.5.0
  section: 302.2.3.2
  title: Least load per length of its support
  symbol: w_row,min
  for: Seat
  takes: {kind: text}
  unit: plf
  cases:
    - {when: has_more_rows, is: row_count * min(each.least(kind) / each.width_served for each in row)}
    - {is: min(each.least(kind) / each.width_served for each in row)}
