% task: clausify

∃x (Key(x) ∧ ∀y (Door(y) → Opens(x, y)))
⊢ ∀y (Door(y) → ∃x Opens(x, y))
