% query: add(0, Y, Z)

add(0, N, N).
add(s(M), N, s(P)) :- add(M, N, P).
