% query: [] ⊢ λ(x, v(x)) @ λ(y, v(y)) ⇓ V
% view: proof

:- op(800, xfx, ⊢).
:- op(700, xfx, ⇓).
:- op(400, yfx, @).

E ⊢ v(X) ⇓ V :- memberchk(X=V, E).
E ⊢ λ(X, M) ⇓ fun(X, M, E).
E ⊢ M @ N ⇓ V :-
    E ⊢ M ⇓ fun(X, Body, F),
    E ⊢ N ⇓ W,
    [X=W|F] ⊢ Body ⇓ V.
