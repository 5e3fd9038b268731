% level: 2
% query: add(X, Y, s(0))

add(0, Y, Y).
add(s(X), Y, s(Z)) :- add(X, Y, Z).
