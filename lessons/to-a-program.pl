% tool: clausify

∀x ∀y (Parent(x,y) → Ancestor(x,y))
∀x ∀z (∃y (Parent(x,y) ∧ Ancestor(y,z)) → Ancestor(x,z))
Parent(a,b) ∧ Parent(b,c)
⊢ ∃x Ancestor(x,c)
