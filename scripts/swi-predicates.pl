% Lists the predicates that SWI-Prolog has built in or loads on demand, one name a line with its arities:
%
%     swipl scripts/swi-predicates.pl > src/program/swi-predicates.txt

:- initialization(main, main).

main :-
    setof(Name-Arities, setof(Arity, public_predicate(Name, Arity), Arities), All),
    forall(member(Name-Arities, All), (atomic_list_concat([Name|Arities], ' ', Line), writeln(Line))).

public_predicate(Name, Arity) :-
    ( built_in(Name, Arity) ; autoloaded(Name, Arity) ),
    atom_codes(Name, [First|_]),
    between(0'a, 0'z, First).

% A dynamic one is a hook, whose clauses are the program's to write.
built_in(Name, Arity) :-
    current_predicate(system:Name/Arity),
    functor(Head, Name, Arity),
    \+ predicate_property(system:Head, dynamic).

autoloaded(Name, Arity) :-
    absolute_file_name(swi('library/INDEX.pl'), Index),
    read_file_to_terms(Index, Entries, []),
    member(index(Name, Arity, _, _), Entries).
