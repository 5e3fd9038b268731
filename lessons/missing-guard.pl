% query: factorial(3, F)
% view: why
% max-nodes: 2000

factorial(0, 1).
factorial(N, F) :-
    M is N - 1,
    factorial(M, G),
    F is N * G.
