% library(pairs).

pairs_keys_values([], [], []).
pairs_keys_values([K-V|Pairs], [K|Ks], [V|Vs]) :- pairs_keys_values(Pairs, Ks, Vs).

pairs_keys(Pairs, Ks) :- pairs_keys_values(Pairs, Ks, _).
pairs_values(Pairs, Vs) :- pairs_keys_values(Pairs, _, Vs).

transpose_pairs(Pairs, Sorted) :-
    pairs_keys_values(Pairs, Ks, Vs), pairs_keys_values(Swapped, Vs, Ks), keysort(Swapped, Sorted).

map_list_to_pairs(P, Vs, Pairs) :- maplist(P, Vs, Ks), pairs_keys_values(Pairs, Ks, Vs).

group_pairs_by_key([], []).
group_pairs_by_key([K-V|Pairs], [K-[V|Vs]|Groups]) :- same_key_(Pairs, K, Vs, Rest), group_pairs_by_key(Rest, Groups).

same_key_([J-V|Pairs], K, [V|Vs], Rest) :- J == K, !, same_key_(Pairs, K, Vs, Rest).
same_key_(Rest, _, [], Rest).
