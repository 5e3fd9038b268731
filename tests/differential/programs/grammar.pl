s --> np(N), vp(N).
np(N) --> [the], noun(N).
vp(N) --> verb(N).
vp(N) --> verb(N), np(_).
noun(one) --> [cat].
noun(many) --> [cats].
verb(one) --> [sees].
verb(many) --> [see].

ab(0) --> [].
ab(s(N)) --> [a], ab(N), [b].

digits([D|Ds]) --> digit(D), !, ( digits(Ds) -> [] ; { Ds = [] } ).
digit(D) --> [D], { code_type(D, digit) }.
sum(V) --> digits(Ds), { number_codes(N, Ds) }, ( "+", sum(W), { V is N + W } | { V = N } ).
peek(X), [X] --> [X].
other --> \+ [a], [_].
twice(G) --> G, call(G).

% ?- phrase(s, [the, cat, sees]).
% ?- phrase(s, [the, cat, see]).
% ?- phrase(s, L).
% ?- s([the, cats, see, the, cat], Rest).
% ?- phrase(np(N), [the, cats, see], Rest).
% ?- length(L, 4), phrase(ab(N), L).
% ?- phrase(ab(N), L).
% ?- atom_codes('12+30+4', Cs), phrase(sum(V), Cs).
% ?- phrase(sum(V), `1+`, Rest).
% ?- phrase(digits(Ds), `12a`, Rest).
% ?- phrase(peek(X), [a, b], Rest).
% ?- phrase(other, [b]).
% ?- phrase(other, [a]).
% ?- phrase(twice(noun(N)), L).
% ?- phrase(([a] ; [b], [c]), L).
% ?- phrase((noun(N), !, verb(N)), L).
% ?- phrase([], L).
% ?- phrase("ab", L).
% ?- phrase(G, []).
% ?- phrase(1, []).
% ?- phrase(s, foo).
