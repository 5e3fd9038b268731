% query: married(bo, ana)
% max-nodes: 13

married(X, Y) :- married(Y, X).
married(ana, bo).
