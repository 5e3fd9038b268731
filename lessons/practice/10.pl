% level: 1
% select: rightmost
% query: p(X)

p(X) :- q(X), r(X).
q(a).
q(b).
q(c).
r(c).
