% task: refute
% refutation: sld

Even(0) ←
Odd(s(x)) ← Even(x)
Even(s(x)) ← Odd(x)
← Even(s(s(x)))
