% level: 1
% query: likes(ana, X)

likes(ana, tea).
likes(ben, milk).
likes(ana, cake).
