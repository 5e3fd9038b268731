% query: free(X)
% negation: safe

free(Day) :- \+ busy(Day).

busy(monday).
