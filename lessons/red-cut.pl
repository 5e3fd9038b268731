% query: max(5, 3, M)
% ghosts: true

max(X, Y, X) :- X >= Y, !.
max(_, Y, Y).
