% The best value that min(Expression) or max(Expression) takes, by branch and bound. labeling/2 calls it.

fd_optimum(Aim, Options, Vars, Best) :- value_(true, Aim, Options, Vars, First), improve_(First, Aim, Options, Vars, Best).

improve_(Known, Aim, Options, Vars, Best) :-
    better_(Aim, Known, Bound),
    (   value_(Bound, Aim, Options, Vars, Value)
    ->  improve_(Value, Aim, Options, Vars, Best)
    ;   Best = Known
    ).

better_(min(Expression), Known, '#<'(Expression, Known)).
better_(max(Expression), Known, '#>'(Expression, Known)).

% That of the first solution within a bound. Its bindings are undone.
value_(Bound, Aim, Options, Vars, Value) :-
    arg(1, Aim, Expression),
    findall(Found, once((Bound, labeling(Options, Vars), '#='(Found, Expression))), [Value]),
    must_be(integer, Value).
