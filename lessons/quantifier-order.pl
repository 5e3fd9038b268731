% tool: refute

∀x ∃y R(x,y)
⊢ ∃y ∀x R(x,y)
