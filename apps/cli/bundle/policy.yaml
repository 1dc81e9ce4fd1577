version: 1
tables:
  people:
    file: people.csv
    privacy_unit: id
    max_rows_per_unit: 1
    columns:
      id: integer
      age: { type: integer, range: [0, 100], nullable: false }
      kind: { type: text, values: [a, b] }
      town: text
  sales:
    privacy_unit: { path: [[person, people, id]], column: id }
    columns: { person: integer, price: float, day: { type: date, range: [2024-01-01, 2024-12-31] } }
