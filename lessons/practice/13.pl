% task: predict
% query: p(X, Y)

p(X, Y) :- q(X), !, q(Y).
p(c, c).
q(a).
q(b).
