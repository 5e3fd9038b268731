% library(dcg/high_order).

sequence(Item, [X|Xs]) --> call(Item, X), sequence(Item, Xs).
sequence(_, []) --> [].

% A separator commits to another item.
sequence(Item, Separator, Xs) --> separated_(Item, Separator, Xs).
sequence(_, _, []) --> [].

sequence(Start, Item, Separator, End, Xs) --> phrase(Start), sequence(Item, Separator, Xs), phrase(End), !.

separated_(Item, Separator, [X|Xs]) -->
    call(Item, X), ( { Xs \== [] }, phrase(Separator) -> separated_(Item, Separator, Xs) ; { Xs = [] } ).

optional(Match, Default) --> ( phrase(Match) -> [] ; phrase(Default) ).

foreach(Generator, Item) --> foreach(Generator, Item, []).
foreach(Generator, Item, Separator) --> { instances_(Generator, Item, Items) }, joined_(Items, Separator).

joined_([], _) --> [].
joined_([Item|Items], Separator) --> phrase(Item), ( { Items == [] } -> [] ; phrase(Separator), joined_(Items, Separator) ).
