% task: clausify

∀x (Student(x) → ∃y (Book(y) ∧ Reads(x, y)))
