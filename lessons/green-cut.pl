% query: max(5, 3, M)

max(X, Y, X) :- X >= Y, !.
max(X, Y, Y) :- X < Y.
