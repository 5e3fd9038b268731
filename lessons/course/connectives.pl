% task: clausify

(p → q) → ¬(r ∨ s)
