% ?- tree_sort([2,3,1], S).
% ?- tree_sort([], S).
% ?- insert(1, t(nil,2,nil), T).
% ?- tree_sort([1,1], S).
insert(X, nil, t(nil, X, nil)).
insert(X, t(L, V, R), t(M, V, R)) :- X < V, insert(X, L, M).
insert(X, t(L, V, R), t(L, V, M)) :- X >= V, insert(X, R, M).

build([], T, T).
build([X|Xs], T0, T) :- insert(X, T0, T1), build(Xs, T1, T).

in_order(nil, []).
in_order(t(L, V, R), Xs) :- in_order(L, Ls), in_order(R, Rs), append(Ls, [V|Rs], Xs).

tree_sort(L, S) :- build(L, nil, T), in_order(T, S).
