% task: write
% queries: above(a, b)
% queries: above(a, Y)
% queries: above(X, d)
% queries: above(c, a)
% queries: above(e, Y)

on(a, b).
on(b, c).
on(c, d).
on(e, f).

% ---
above(X, Y) :- on(X, Y).
above(X, Y) :- on(X, Z), above(Z, Y).
