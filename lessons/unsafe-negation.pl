% query: likes(eva, X)

likes(eva, X) :- \+ snake(X), pet(X).

pet(dog).
pet(cobra).

snake(cobra).
