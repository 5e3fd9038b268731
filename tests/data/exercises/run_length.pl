% ?- encode([a,a,b,c,c,c], E).
% ?- encode([], E).
% ?- encode([a], E).
% ?- encode([a,b,a], E).
encode([], []).
encode([X|Xs], [N-X|Runs]) :- run(X, Xs, Rest, N), encode(Rest, Runs).

run(X, [X|Xs], Rest, N) :- !, run(X, Xs, Rest, M), N is M + 1.
run(_, Rest, Rest, 1).
