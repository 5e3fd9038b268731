% More on text and characters.

atomics_to_string(Parts, String) :- atomics_to_string(Parts, '', String).
atomics_to_string(Parts, Separator, String) :- atomic_list_concat(Parts, Separator, Atom), atom_string(Atom, String).

atomic_concat(Front, Back, Atom) :- atomic_list_concat([Front, Back], Atom).
get_string_code(Index, Text, Code) :-
    ( string_code(Index, Text, Found) -> Code = Found ; string_length(Text, N), domain_error(between(1, N), Index) ).

% The result is of the kind of the texts that are given.
text_concat(Front, Back, Whole) :-
    (   member(Text, [Front, Back, Whole]), string(Text) -> string_concat(Front, Back, Whole)
    ;   is_list(Front), is_list(Back) -> append(Front, Back, Whole)
    ;   atom_concat(Front, Back, Whole)
    ).

string_lines(String, Lines) :- var(String), !, append(Lines, [""], Parts), atomics_to_string(Parts, '\n', String).
string_lines(String, Lines) :- split_string(String, "\n", "\r", Parts), ( append(Full, [""], Parts) -> Lines = Full ; Lines = Parts ).

normalize_space(Sink, Text) :-
    split_string(Text, " \t\n\r", " \t\n\r", Parts), delete(Parts, "", Words), atomic_list_concat(Words, ' ', Atom),
    format(Sink, '~a', [Atom]).

sub_atom_icasechk(Text, Start, Part) :-
    downcase_atom(Text, Whole), downcase_atom(Part, Lower), sub_atom(Whole, Start, _, _, Lower), !.

read_term_from_atom(Atom, Term, _) :- term_to_atom(Term, Atom).
term_string(Term, String, Options) :-
    (   nonvar(String), memberchk(variable_names(Names), Options) -> atom_to_term(String, Term, Names)
    ;   term_string(Term, String)
    ).

is_alpha(C) :- code_type(C, alpha).
is_alnum(C) :- code_type(C, alnum).
is_csym(C) :- code_type(C, csym).
is_csymf(C) :- code_type(C, csymf).
is_ascii(C) :- code_type(C, ascii).
is_cntrl(C) :- code_type(C, cntrl).
is_digit(C) :- code_type(C, digit).
is_graph(C) :- code_type(C, graph).
is_lower(C) :- code_type(C, lower).
is_upper(C) :- code_type(C, upper).
is_punct(C) :- code_type(C, punct).
is_space(C) :- code_type(C, space).
is_white(C) :- code_type(C, white).
is_endline(C) :- code_type(C, end_of_line).
is_newline(C) :- code_type(C, newline).
is_period(C) :- code_type(C, period).
is_quote(C) :- code_type(C, quote).

upper_lower(Upper, Lower) :- nonvar(Lower), !, code_type(Lower, lower(Upper)).
upper_lower(Upper, Lower) :- code_type(Upper, upper(Lower)).
to_lower(Code, Lower) :- ( code_type(Code, upper(Other)) -> Lower = Other ; Lower = Code ).
to_upper(Code, Upper) :- ( code_type(Code, lower(Other)) -> Upper = Other ; Upper = Code ).
