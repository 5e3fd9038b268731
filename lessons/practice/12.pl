% level: 1
% query: s(Y), p(X)

p(X) :- q(X), !.
p(c).
q(a).
q(b).
s(1).
s(2).
