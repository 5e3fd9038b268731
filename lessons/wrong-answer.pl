% query: ordered([2,1,3], L)
% view: why

ordered([], []).
ordered([X|Xs], L) :-
    ordered(Xs, Ys),
    insert(X, Ys, L).

insert(X, [], [X]).
insert(X, [Y|Ys], [X,Y|Ys]) :- X =< Y.
insert(X, [Y|Ys], [X|Zs]) :-
    X > Y,
    insert(X, Ys, Zs).
