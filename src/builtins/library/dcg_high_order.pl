% library(dcg/high_order).

sequence(Item, [X|Xs]) --> call(Item, X), sequence(Item, Xs).
sequence(_, []) --> [].

% A separator commits to another item.
sequence(Item, Separator, Items, List, Rest) :-
    (   Items = [X|Xs], call(Item, X, List, After)
    *-> (   Xs = [_|_], phrase(Separator, After, Next), !, sequence(Item, Separator, Xs, Next, Rest)
        ;   Xs = [], Rest = After
        )
    ;   Items = [], Rest = List
    ).

sequence(Start, Item, Separator, End, Xs) --> phrase(Start), sequence(Item, Separator, Xs), phrase(End), !.

optional(Match, Default) --> ( phrase(Match) -> [] ; phrase(Default) ).

foreach(Generator, Item) --> foreach(Generator, Item, []).
foreach(Generator, Item, Separator) --> { instances_(Generator, Item, Items) }, joined_(Items, Separator).

joined_([], _) --> [].
joined_([Item|Items], Separator) --> phrase(Item), ( { Items == [] } -> [] ; phrase(Separator), joined_(Items, Separator) ).
