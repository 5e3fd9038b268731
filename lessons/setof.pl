% query: setof(Name, age(Name, Age), Names)

age(eva, 7).
age(bo, 9).
age(ana, 7).
