% task: write
% forbid: is
% queries: degrees(100, F)
% queries: degrees(C, 50)
% queries: degrees(X, X)
% queries: degrees(0, 33)

:- use_module(library(clpfd)).

% ---
degrees(C, F) :- 5 * F #= 9 * C + 160.
