export const SHOP = `version: 1
tables:
  members:
    file: members.csv
    privacy_unit: id
    max_rows_per_unit: 1
    columns:
      id: integer
      age: { type: integer, range: [16, 99], nullable: false }
      land: { type: text, values: [NO, SE] }
    synthetic: { file: twin.csv }
  carts:
    table: shop.carts
    privacy_unit: { path: [[member, members, id]], column: id }
    columns: { id: integer, member: integer, day: { type: date, range: [1970-01-02, 1970-02-01] } }
  lines:
    privacy_unit: { path: [[cart, carts, id], [member, members, id]], column: id }
    columns: { cart: integer, price: { type: float, range: [0, 9.5] } }
  goods:
    public: true
    columns: { code: integer, label: text }
`;
