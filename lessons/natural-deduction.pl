% query: [] ⊢ p ∧ q → q ∧ p
% search: iddfs
% occurs-check: true
% max-answers: 1
% view: proof

:- op(800, xfx, ⊢).
:- op(750, xfy, →).
:- op(720, xfy, ∧).

[A|_] ⊢ A.
[_|Γ] ⊢ A :- Γ ⊢ A.

Γ ⊢ A → B :- [A|Γ] ⊢ B.
Γ ⊢ A ∧ B :- Γ ⊢ A, Γ ⊢ B.

Γ ⊢ A :- Γ ⊢ A ∧ _.
Γ ⊢ B :- Γ ⊢ _ ∧ B.
Γ ⊢ B :- Γ ⊢ A → B, Γ ⊢ A.
