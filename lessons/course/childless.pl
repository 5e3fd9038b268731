% task: write
% forbid: !, findall, bagof, setof
% queries: childless(gala)
% queries: childless(berta)
% queries: childless(X)

parent(ana, berta).
parent(ana, carlos).
parent(berta, diana).
parent(berta, elena).
parent(carlos, felix).
parent(elena, gala).

person(X) :- parent(X, _).
person(X) :- parent(_, X).

% ---
childless(X) :- person(X), \+ parent(X, _).
