% task: refute

p ∨ q
p → r
q → r
⊢ r
