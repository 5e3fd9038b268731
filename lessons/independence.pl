% query: likes(ana, X), cheap(X)
% view: compare
% vs-select: rightmost

likes(ana, tea).
likes(ana, cake).
likes(ana, soup).

cheap(soup).
cheap(tea).
