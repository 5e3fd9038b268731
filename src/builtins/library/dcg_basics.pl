% library(dcg/basics), on lists of codes. Those that read a value also write one that is given.

eos([], []).
remainder(Rest, Rest, []).

eol --> "\n", !.
eol --> "\r\n", !.
eol --> eos.

string([]) --> [].
string([C|Cs]) --> [C], string(Cs).

string_without(Stops, Codes) --> { string(Stops) -> string_codes(Stops, List) ; List = Stops }, until_(List, Codes).

until_(Stops, [C|Cs]) --> [C], { \+ memberchk(C, Stops) }, !, until_(Stops, Cs).
until_(_, []) --> [].

typed_(Type, C) --> [C], { nonvar(C), code_type(C, Type) }.

% As many as there are.
all_typed_(Type, [C|Cs]) --> typed_(Type, C), !, all_typed_(Type, Cs).
all_typed_(_, []) --> [].

blank --> typed_(space, _).
blanks --> all_typed_(space, _).
white --> typed_(white, _).
whites --> all_typed_(white, _).
nonblank(C) --> [C], { code_type(C, graph) }.
nonblanks([C|Cs]) --> nonblank(C), !, nonblanks(Cs).
nonblanks([]) --> [].

blanks_to_nl --> "\n", !.
blanks_to_nl --> blank, !, blanks_to_nl.
blanks_to_nl --> eos.

alpha_to_lower(Lower) --> [C], { nonvar(C) -> code_type(C, alpha), to_lower(C, Lower) ; C = Lower }.

digit(C) --> [C], { code_type(C, digit) }.
digits([C|Cs]) --> digit(C), !, digits(Cs).
digits([]) --> [].

xdigit(Weight) --> [C], { code_type(C, xdigit(Weight)) }.
xdigits([W|Ws]) --> xdigit(W), !, xdigits(Ws).
xdigits([]) --> [].

xinteger(N) --> { integer(N) }, !, written_('~16r', N).
xinteger(N) --> xdigit(W), xdigits(Ws), { hexadecimal_(Ws, W, N) }.

hexadecimal_([], N, N).
hexadecimal_([W|Ws], SoFar, N) :- Next is 16 * SoFar + W, hexadecimal_(Ws, Next, N).

integer(N) --> { nonvar(N) }, !, { integer(N) }, written_('~w', N).
integer(N) --> whole_(Codes), { number_codes(N, Codes) }.

float(X) --> { nonvar(X) }, !, { float(X) }, written_('~w', X).
float(X) --> number(X), { float(X) }.

number(X) --> { nonvar(X) }, !, written_('~w', X).
number(X) --> whole_(Whole), fraction_(Fraction), exponent_(Exponent), { append([Whole, Fraction, Exponent], Codes), number_codes(X, Codes) }.

whole_(Codes) --> ( "-" -> { Codes = [0'-, D|Ds] } ; ( "+" -> [] ; [] ), { Codes = [D|Ds] } ), digit(D), digits(Ds).

fraction_([0'., D|Ds]) --> ".", digit(D), !, digits(Ds).
fraction_([]) --> [].

exponent_([0'e|Codes]) --> ( "e" ; "E" ), whole_(Codes), !.
exponent_([]) --> [].

atom(Atom) --> { nonvar(Atom) }, written_('~w', Atom).

written_(Format, Value, List, Rest) :- format(codes(Codes), Format, [Value]), append(Codes, Rest, List).

prolog_var_name(Name) --> ( typed_(upper, C) -> [] ; [C], { C == 0'_ } ), all_typed_(csym, Cs), { atom_codes(Name, [C|Cs]) }.
