% task: predict
% query: p(X)

p(a).
p(X) :- q(X).
p(c).
q(b).
q(X) :- r(X).
r(X) :- r(X).
