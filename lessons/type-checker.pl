% query: [] ⊢ λ(f, λ(x, v(f) @ v(x))) : T
% occurs-check: true
% view: proof

:- op(800, xfx, ⊢).
:- op(500, xfy, →).
:- op(400, yfx, @).

Γ ⊢ v(X) : T :- memberchk(X:S, Γ), S = T.
Γ ⊢ λ(X, M) : S → T :- [X:S|Γ] ⊢ M : T.
Γ ⊢ M @ N : T :- Γ ⊢ M : S → T, Γ ⊢ N : S.
