% query: add(X, Y, s(s(0)))

add(0, N, N).
add(s(M), N, s(P)) :- add(M, N, P).
