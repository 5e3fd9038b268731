% tool: refute
% strategy: linear

p ∨ q
¬p ∨ q
p ∨ ¬q
¬p ∨ ¬q
