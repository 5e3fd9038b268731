% level: 2
% query: path(a, X)

path(X, Y) :- edge(X, Y).
path(X, Z) :- edge(X, Y), edge(Y, Z).
edge(a, b).
edge(b, c).
