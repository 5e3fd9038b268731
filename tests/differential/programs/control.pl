p(1). p(2). p(3).
age(ana, 7). age(bo, 9). age(cy, 7).
likes(ana, logic, 1). likes(bo, logic, 2). likes(ana, algebra, 3).
first(X) :- p(X), !.
branch(X) :- ( p(X), X > 1, ! ; X = none ).
branch(last).
opaque(X) :- call((p(X), !)).
opaque(4).
variable(G) :- G.
thrower(X) :- p(X), X >= 2, throw(found(X)).
double(X, Y) :- Y is 2 * X.

% ?- first(X).
% ?- branch(X).
% ?- opaque(X).
% ?- variable((p(X), !)).
% ?- G = !, p(X), G.
% ?- ( p(X) -> Y = yes ; Y = no ).
% ?- ( p(4) -> Y = yes ).
% ?- ( p(X) *-> Y = yes ; Y = no ).
% ?- ( p(4) *-> Y = yes ; Y = no ).
% ?- p(X), ( X > 1 -> ! ; true ).
% ?- ( p(X), ! -> true ; true ), p(Y).
% ?- once(p(X)), ignore(p(4)), ignore(p(Y)).
% ?- \+ \+ X = 1, not(p(4)).
% ?- call(age, N, 7), call(age(bo), A).
% ?- call(;, X = 1, X = 2).
% ?- call(1).
% ?- call(G).
% ?- call((fail, 1)).
% ?- forall(p(X), X > 0).
% ?- forall(p(X), X > 1).
% ?- forall(age(P, _), likes(P, _, _)).
% ?- findall(X-Y, (p(X), p(Y), X < Y), L).
% ?- findall(X, p(X), L, [end]).
% ?- findall(X-Z, p(X), L).
% ?- findall(L, (p(X), findall(Y, between(1, X, Y), L)), Ls).
% ?- findall(X, (p(X), !), L), p(Y).
% ?- bagof(N, age(N, A), Ns).
% ?- bagof(N, A^age(N, A), Ns).
% ?- bagof(S, likes(P, S, _), Ss).
% ?- bagof(X, p(4), L).
% ?- bagof(X-Y, member(X-Y, [1-A, 2-B, 3-A]), L).
% ?- bagof(X, member(X-Y, [1-A, 2-f(B), 3-a]), L).
% ?- setof(A-Ns, setof(N, age(N, A), Ns), L).
% ?- setof(X, member(X, [c, 1, "s", f(a), 2.0, b, c]), L).
% ?- setof(P, S^N^likes(P, S, N), [First|_]).
% ?- aggregate_all(count, p(_), N), aggregate_all(sum(X * 2), p(X), S), aggregate_all(max(X), p(X), M).
% ?- aggregate_all(max(A, P), age(P, A), M), aggregate_all(min(A, P), age(P, A), N).
% ?- aggregate_all(bag(A), age(_, A), B), aggregate_all(set(A), age(_, A), S).
% ?- aggregate_all(max(X), fail, M).
% ?- aggregate_all(count, fail, N), aggregate_all(sum(X), fail, S).
% ?- aggregate_all(sum(X), member(X, [a]), S).
% ?- aggregate(count, N^age(N, A), C).
% ?- aggregate(sum(N), S^likes(P, S, N), Total).
% ?- catch(thrower(X), found(Y), true).
% ?- catch(thrower(X), other, true).
% ?- catch(p(X), _, true), X > 1.
% ?- catch(catch(throw(a), b, X = inner), a, X = outer).
% ?- catch(catch(throw(a), a, throw(b)), b, X = outer).
% ?- catch(p(X), _, X = caught), X >= 2, throw(late).
% ?- catch(X is 1 / 0, error(E, _), true).
% ?- catch(\+ thrower(_), found(Y), true).
% ?- catch(findall(X, thrower(X), _), found(Y), member(Z, [a, b])).
% ?- catch(maplist(double, [1, a], L), error(type_error(T, _), _), true).
% ?- maplist([X]>>catch(throw(X), Y, write(Y)), [a, b]).
% ?- catch(maplist([X]>>(X = 1 ; throw(second)), [A]), E, true).
% ?- catch(G, error(E, _), true).
% ?- catch((p(X), !), _, true) ; X = 4.
% ?- throw(f(X, X)).
% ?- throw(_).
% ?- repeat, !.
% ?- dif(X, a), member(X, [a, b, c]).
% ?- dif(X, Y), X = 1, member(Y, [1, 2]).
% ?- dif(f(X, Y), f(1, 2)), member(X, [1, 3]), member(Y, [2, 4]).
% ?- dif(X, X).
% ?- dif(X, Y), X = Y.
% ?- dif(X, a), \+ X = a, X \= a.
% ?- dif(X, a), memberchk(X, [a, b]).
% ?- dif(X, 1), first(X).
% ?- dif(X, 1), ( p(X) -> true ; true ).
% ?- dif(X, 2), findall(X, p(X), L).
% ?- maplist(dif(X), [1, 2]), p(X).
% ?- once(dif(X, 1)), p(X).
% ?- \+ dif(X, Y).
% ?- dif(X, Y), !, X = 1.
% ?- maplist([X, Y]>>(Y is X + 1), [1, 2], L).
% ?- N = 10, foldl([X, A, B]>>(B is A + X * N), [1, 2], 0, S).
% ?- maplist([X]>>(Z = X), [1, 2]).
% ?- lists:append(X, [b], [a, b]).
% ?- functor(f(a, b), N, A), functor(T, g, 2), T =.. L, arg(I, f(x, y), V).
% ?- X =.. [foo, 1, Y], copy_term(X-Y, C), term_variables(f(Y, C, Y), Vs).
% ?- T = f(X, Y, X), numbervars(T, 0, End), print(T).
% ?- compare(A, 1, 1.0), compare(B, a, "a"), compare(C, f(b), g(a)), compare(D, f(a, a), g(a)), compare(E, X, 1).
% ?- f(X, Y) =@= f(Y, X), f(X, X) \=@= f(X, Y), subsumes_term(f(_), f(a)), \+ subsumes_term(f(X, X), f(_, _)).
% ?- unify_with_occurs_check(X, f(X)).
% ?- atom(a), \+ atom([]), \+ atom("s"), atomic("s"), callable(f(x)), is_list([a]), \+ is_list([a|_]), ground(f(a)), string("s").
