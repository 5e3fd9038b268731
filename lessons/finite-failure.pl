% query: wait, open(shop)
% max-depth: 4
% view: compare
% vs-select: fair

wait :- wait.

open(bar).
