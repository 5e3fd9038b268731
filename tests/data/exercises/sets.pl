% ?- both([a,b,c], [b,c,d], S).
% ?- both([], [a], S).
% ?- unique([a,b,a], U).
% ?- in(c, [a,b]).
in(X, [X|_]).
in(X, [_|T]) :- in(X, T).

both([], _, []).
both([X|Xs], Ys, [X|Zs]) :- in(X, Ys), both(Xs, Ys, Zs).
both([X|Xs], Ys, Zs) :- \+ in(X, Ys), both(Xs, Ys, Zs).

unique([], []).
unique([X|Xs], Ys) :- in(X, Xs), !, unique(Xs, Ys).
unique([X|Xs], [X|Ys]) :- unique(Xs, Ys).
