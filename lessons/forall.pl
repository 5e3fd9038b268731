% query: graduate(Who)

graduate(S) :-
    student(S),
    forall(course(C), passed(S, C)).

student(ana).
student(bo).

course(logic).
course(algebra).

passed(ana, logic).
passed(ana, algebra).
passed(bo, logic).
