% ?- ancestor(ada, X).
% ?- ancestor(X, eva).
% ?- ancestor(eva, ada).
% ?- childless(X).
parent(ada, bea).
parent(bea, cai).
parent(bea, dan).
parent(dan, eva).

ancestor(X, Y) :- parent(X, Y).
ancestor(X, Y) :- parent(X, Z), ancestor(Z, Y).

childless(X) :- parent(_, X), \+ parent(X, _).
