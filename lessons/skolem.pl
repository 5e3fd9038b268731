% tool: clausify

∀x (Person(x) → ∃y (Mother(y,x) ∧ ¬∃z Sibling(z,y)))
