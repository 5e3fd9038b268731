% tool: refute
% strategy: hand

¬P(a)
P(x) ∨ ¬Q(x)
P(x) ∨ ¬R(f(x))
Q(a) ∨ R(f(a))
