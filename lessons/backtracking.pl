% query: grandparent(ana, Who)

grandparent(X, Z) :-
    parent(X, Y),
    parent(Y, Z).

parent(ana, bea).
parent(ana, carl).
parent(carl, dora).
parent(carl, eric).
