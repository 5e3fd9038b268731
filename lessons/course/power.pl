% task: debug
% bug: 3
% queries: power(7, 0, P)
% queries: power(2, 1, P)
% queries: power(2, 5, P)
% queries: power(3, 3, P)

power(_, 0, 1).
power(B, N, P) :-
    N > 0,
    M is N - 1,
    power(B, M, Q),
    P is B * Q.
