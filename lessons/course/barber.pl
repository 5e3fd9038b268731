% task: refute

∀x ∀y (Barber(x) ∧ ¬Shaves(y, y) → Shaves(x, y))
∀x ∀y (Barber(x) ∧ Shaves(y, y) → ¬Shaves(x, y))
⊢ ¬∃x Barber(x)
