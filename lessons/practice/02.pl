% level: 1
% query: p(X)

p(X) :- q(X), r(X).
q(a).
q(b).
q(c).
r(b).
r(c).
