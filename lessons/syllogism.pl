% tool: refute

∀x (Human(x) → Mortal(x))
∃x (Greek(x) ∧ Human(x))
⊢ ∃x (Greek(x) ∧ Mortal(x))
