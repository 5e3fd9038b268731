% task: write
% forbid: sort, msort, predsort, keysort
% repeats: true
% queries: insert(1, [], R)
% queries: insert(1, [2,3], R)
% queries: insert(4, [1,3,5], R)
% queries: insert(9, [1,3], R)
% queries: insert(3, [1,3,5], R)

insert(X, [], [X]).
insert(X, [H|T], [X,H|T]) :- X =< H.
insert(X, [H|T], [H|R]) :- X > H, insert(X, T, R).
