% query: path(X, b)
% max-depth: 6

path(X, Z) :- arc(X, Y), path(Y, Z).
path(X, X).

arc(a, b).
