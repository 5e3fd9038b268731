% task: write
% forbid: sum_list, sumlist, foldl, aggregate_all
% queries: total([], S)
% queries: total([5], S)
% queries: total([3,1,4,1], S)
% queries: total([2,2], 5)

total([], 0).
total([X|Xs], S) :- total(Xs, R), S is X + R.
