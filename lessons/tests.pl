% query: without(a, [a,b], L)
% view: tests

without(_, [], []).
without(X, [X|Xs], Ys) :-
    without(X, Xs, Ys).
without(X, [Y|Xs], [Y|Ys]) :-
    without(X, Xs, Ys).

:- begin_tests(without).
test(empty, all(L == [[]])) :-
    without(a, [], L).
test(absent, all(L == [[b]])) :-
    without(a, [b], L).
test(present, all(L == [[b]])) :-
    without(a, [a,b], L).
:- end_tests(without).
