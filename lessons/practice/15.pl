% level: 3
% query: p(X)

p(X) :- q(X), \+ r(X), !.
p(d).
q(a).
q(b).
q(c).
r(a).
