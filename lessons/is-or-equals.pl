% query: sum([1,2], 3)
% view: why

sum([], 0).
sum([X|Xs], S) :-
    sum(Xs, T),
    S = X + T.
