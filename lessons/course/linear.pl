% task: refute
% refutation: linear

P(x) ∨ Q(x)
¬P(x) ∨ Q(x)
P(x) ∨ ¬Q(f(x))
¬P(a) ∨ ¬Q(x)
