% query: s(X)

s(X) :- p(X), not(r(X)), !.
s(z).

p(a).
p(b).
p(c).

r(X) :- q(X).
q(a).
