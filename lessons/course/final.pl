% task: write
% forbid: last, append, reverse, nth0, nth1
% queries: final([a], X)
% queries: final([a,b,c], X)
% queries: final([], X)
% queries: final([a,b], a)

final([X], X).
final([_|T], X) :- final(T, X).
