% query: in(X, [a,b,c])

in(X, [X|_]).
in(X, [_|Tail]) :- in(X, Tail).
