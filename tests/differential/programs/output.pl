
% ?- write('a b'), nl, writeq('a b'), tab(2), print([x, 'Y', "s"]), writeln(end), put_char(c).
% ?- write([a, 'B c', "d", 1.0, -3, f(- 1), 1 - -1, {x, y}]).
% ?- writeq([a + b * c, (a + b) * c, a - (b - c), -(a), -(-(a)), \+ a, 2 ** 3, a = b, a : b : c, - (1) ^ 2]).
% ?- writeq([(a :- b, c ; d -> e), f((a, b)), f(:-), [-], - - 1, 1 rem 2, (a, b) = c, \+ (a, b)]).
% ?- writeq(['', [], 'hello world', 'it''s', 'a\nb', aB, 'Ab', +, '+a', {}, ;, ',', '|', año, 'Ñu']).
% ?- writeq([f(a) is [b], - a * b, 1 * (2 + 3), 1 - (2), - (a + b), a = \, 1 mod (2 + 3), 1 = :- ]).
% ?- write_canonical([1 + 2, 'a b', "s", f(X, _, X)]).
% ?- write_term(1 + 'a b', [quoted(true)]), write_term(1 + 2, [ignore_ops(true)]), write_term(f(a, b), [spacing(next_argument)]).
% ?- print('$VAR'(1)), write('$VAR'(27)).
% ?- portray_clause(foo(X, _, X, "s", 'A')), portray_clause((a(X) :- b(X), (c ; d))), portray_clause([1, 2]).
% ?- format("plain~n"), format("~w and ~q~n", ['A b', 'A b']), format('~a~a', [abc, "de"]).
% ?- format("~w", hello), format("~w", [[1, 2]]), format("~p", ['A']).
% ?- format("~d ~D ~2d ~2D ~d", [42, 1234567, 314, 1234567, -5]).
% ?- format("~2f ~0f ~f ~4f ~2f", [3.14159, 2.7, 1.5, 2, 12345678901234567890]).
% ?- format("~e ~3e ~g ~g", [1500.0, 0.000123, 0.5, 1.0e20]).
% ?- format("~s ~c~c ~3c ~8r ~16r ~16R", ["abc", 104, 105, 0'-, 64, 255, 255]).
% ?- format("a~ib~~~2n~*c", [skipped, 3, 0'x]).
% ?- format("~w~t~10|~w~n~t~w~10|~w~n", [left, x, right, y]).
% ?- format("~t~w~t~12|!~n~`-t~20|~n", [mid]).
% ?- format("~w~t~6+~w~t~6+~w", [a, b, c]).
% ?- write(abc), format("~t~w~8|", [z]), format("~N"), format("~Nend").
% ?- format("~w~2|~w", [longer, x]).
% ?- format(atom(A), "~w-~w", [a, b]), format(string(S), "~2f", [1]), format(codes(C), "a", []).
% ?- format("~w ~w", [a]).
% ?- format("~w", [a, b]).
% ?- format("~z", [a]).
% ?- format("~d", [a]).
% ?- writef('%w and %w\n', [a, b]).
% ?- member(X, [a, b]), write(X), fail.
% ?- forall(member(X, [1, 2]), (write(X), nl)).
% ?- write(before), X is foo + 1.
% ?- read(A), read(B), read(C).
% ?- read(A), get_char(B), peek_char(C), get_code(D).
% ?- read(_), read(_), read(_), read(X).
% ?- tab(-1), tab(1 + 1), tab(a).
% ?- portray_clause((p :- ((a ; b) -> c ; d), ((a -> b) -> c ; d), (a -> (b ; c)), ((a ; b) ; c))).
% ?- format("~d", [7.5]).
