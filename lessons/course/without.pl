% task: debug
% bug: 2
% queries: without(a, [], R)
% queries: without(a, [b,c], R)
% queries: without(a, [a,b,a,c], R)

without(_, [], []).
without(X, [X|T], R) :- !, without(X, T, R).
without(X, [H|T], [H|R]) :- without(X, T, R).
