% tool: refute

P(x) ∨ P(y)
¬P(u) ∨ ¬P(v)
