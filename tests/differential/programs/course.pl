:- op(700, xfx, es_un).
:- op(200, xfy, &).
:- op(300, fy, ~).

padre(juan, ana). padre(juan, luis). padre(luis, eva). padre(ana, leo).
abuelo(X, Y) :- padre(X, Z), padre(Z, Y).
hermano(X, Y) :- padre(P, X), padre(P, Y), X \= Y.
ancestro(X, Y) :- padre(X, Y).
ancestro(X, Y) :- padre(X, Z), ancestro(Z, Y).
sin_hijos(X) :- padre(_, X), not(padre(X, _)).
piolín es_un canario.

desde(N, N).
desde(N, M) :- K is N + 1, desde(K, M).
par(X, Y) :- desde(0, S), between(0, S, X), Y is S - X.
terna(A, B, C) :- desde(1, C), between(1, C, A), between(A, C, B), A * A + B * B =:= C * C, !.
primo(N) :- N > 1, M is N - 1, not((between(2, M, D), N mod D =:= 0)).

% The program's own, in another order than the library's.
member(X, [_|T]) :- member(X, T).
member(X, [X|_]).
reverse([], []).
reverse([H|T], R) :- reverse(T, S), append(S, [H], R).

partes([], []).
partes([X|Xs], [X|Ys]) :- partes(Xs, Ys).
partes([_|Xs], Ys) :- partes(Xs, Ys).
qsort([], []).
qsort([P|Xs], S) :- partition([X]>>(X < P), Xs, L, G), qsort(L, A), qsort(G, B), append(A, [P|B], S).
inserta(X, nil, t(nil, X, nil)).
inserta(X, t(L, Y, R), t(M, Y, R)) :- X < Y, !, inserta(X, L, M).
inserta(X, t(L, Y, R), t(L, Y, S)) :- inserta(X, R, S).
hanoi(0, _, _, _) :- !.
hanoi(N, A, B, C) :- M is N - 1, hanoi(M, A, C, B), format("~w -> ~w~n", [A, B]), hanoi(M, C, B, A).
arco(a, b). arco(b, c). arco(c, a). arco(b, d).
camino(X, X, _, [X]).
camino(X, Y, V, [X|C]) :- arco(X, Z), \+ member(Z, V), camino(Z, Y, [Z|V], C).
d(X, X, 1) :- !.
d(C, _, 0) :- atomic(C).
d(U + V, X, A + B) :- d(U, X, A), d(V, X, B).
d(U * V, X, A * V + U * B) :- d(U, X, A), d(V, X, B).
vale(t).
vale(A & B) :- vale(A), vale(B).
vale(~ A) :- \+ vale(A).
solve(true) :- !.
solve((A, B)) :- !, solve(A), solve(B).
solve(H) :- clause(H, B), solve(B).

% ?- abuelo(juan, N).
% ?- hermano(X, Y).
% ?- ancestro(X, leo).
% ?- sin_hijos(X).
% ?- forall(padre(juan, H), padre(H, _)).
% ?- Quién es_un Qué, T = (Quién es_un Qué), writeq(T).
% ?- par(X, Y).
% ?- terna(A, B, C).
% ?- desde(2, P), primo(P).
% ?- member(X, [1, 2, 3]).
% ?- subtract([1, 2, 3], [2], L), memberchk(X, [a, b]), last([1, 2], Y).
% ?- reverse([1, 2, 3], R).
% ?- partes([1, 2, 3], P), sum_list(P, 3).
% ?- findall(P, partes([a, b], P), Ps), length(Ps, N).
% ?- qsort([3, 1, 4, 1, 5, 9, 2, 6], S).
% ?- foldl(inserta, [2, 3, 1], nil, T).
% ?- hanoi(3, a, b, c).
% ?- camino(a, Y, [a], C).
% ?- d(x * x + 3, x, D), print(D).
% ?- vale(t & t), \+ vale(~ t), X = ~ (t & f), writeq(X).
% ?- solve(abuelo(X, Y)).
% ?- setof(H, P^padre(P, H), Hs), length(Hs, N).
% ?- current_op(P, T, es_un).
% ?- op(700, xfx, ===), X =.. [===, a, b], writeq(X).
% ?- op(1300, xfx, foo).
% ?- write(a es_un ~ b), write(' '), write(f(a) es_un ~ b).
% ?- predicate_property(padre(_, _), number_of_clauses(N)), predicate_property(atom(_), built_in), \+ predicate_property(d(_, _, _), dynamic).
% ?- foreach(padre(juan, H), dif(X, H)), padre(X, _).
