% query: mortal(Who)

mortal(X) :- human(X).
human(X) :- philosopher(X).

philosopher(socrates).
