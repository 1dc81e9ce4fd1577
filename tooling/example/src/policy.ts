export const POLICY = `version: 1
tables:
  users:
    file: users.csv
    privacy_unit: id
    max_rows_per_unit: 1
    columns:
      id: integer
      age: { type: integer, range: [18, 100], nullable: false }
      country: { type: text, values: [DE, FR, US] }
    synthetic: { file: users_synthetic.csv }
  orders:
    file: orders.csv
    privacy_unit: { path: [[user_id, users, id]], column: id }
    columns:
      id: integer
      user_id: integer
      day: { type: date, range: [2024-01-01, 2025-12-31] }
  items:
    file: items.csv
    privacy_unit: { path: [[order_id, orders, id], [user_id, users, id]], column: id }
    columns:
      order_id: integer
      product_id: integer
      price: { type: float, range: [0, 500] }
  products:
    file: products.csv
    public: true
    columns:
      id: integer
      name: text
`;
