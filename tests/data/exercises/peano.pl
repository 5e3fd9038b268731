% ?- times(s(s(0)), s(s(s(0))), P).
% ?- times(0, s(0), P).
% ?- add(X, Y, s(s(0))).
% ?- times(s(0), s(0), 0).
add(0, Y, Y).
add(s(X), Y, s(Z)) :- add(X, Y, Z).

times(0, _, 0).
times(s(X), Y, Z) :- times(X, Y, W), add(W, Y, Z).
